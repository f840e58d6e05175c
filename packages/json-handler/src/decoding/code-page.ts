import { isDigit } from '../lexer/core/characters.js';
import { joinBytes, NO_BYTES } from './byte-buffer.js';

/** Gets what a code page's bytes come to, in their order. */
export interface DecodedText {
  text(text: string): void;
  badCharacter(): void;
}

/** How many bytes the character has that begins with `lead`, which is not ASCII, and `second`. */
type CharacterSize = (lead: number, second?: number) => number;

const twoBytes: CharacterSize = (lead) => (lead > 0x80 && lead < 0xff ? 2 : 1);

const CHARACTER_SIZES: Partial<Record<string, CharacterSize>> = {
  shift_jis: (lead) => ((lead > 0x80 && lead < 0xa0) || (lead >= 0xe0 && lead <= 0xfc) ? 2 : 1),
  'euc-jp': (lead) => (lead === 0x8f ? 3 : lead === 0x8e || (lead > 0xa0 && lead < 0xff) ? 2 : 1),
  'euc-kr': twoBytes,
  big5: twoBytes,
  gb18030: (lead, second) => (twoBytes(lead) === 2 && isDigit(second ?? 0) ? 4 : twoBytes(lead)),
};

/** No later byte of a character is lower, so a broken one never swallows a quote or a line feed. */
const LOWEST_TRAIL = 0x30;
const ESCAPE = 0x1b;
/** In ISO-2022-JP, this follows the escape that begins a run of two-byte characters. */
const DOLLAR = 0x24;
/** The only code page that has U+FFFD spells it so. */
const REPLACEMENT_IN_GB18030 = '132,49,164,55';

/**
 * What a decoder gives for bytes that it does not know. Node's pass some on as control characters,
 * and make private-use characters of the extensions that they lack.
 */
function signsOfGarbage(encoding: string): RegExp {
  if (encoding === 'big5' || encoding === 'euc-kr') return /[\x80-\x9f\ue000-\uf8ff\ufffd]/;
  if (encoding === 'euc-jp') return /[\x80-\x9f\ufffd]/;
  // Node's Shift JIS swaps three control characters of ASCII.
  return encoding === 'shift_jis' ? /[\x1a\x1c\x7f\ufffd]/ : /\ufffd/; // eslint-disable-line no-control-regex
}

/**
 * Decodes a legacy code page. It hands the runtime's decoder whole characters only, because a
 * streaming one treats bad bytes differently, or throws, depending on where chunks are cut.
 */
export class CodePageDecoder {
  readonly #decoder: TextDecoder;
  readonly #sizeOf: CharacterSize | undefined;
  readonly #garbage: RegExp;
  readonly #hasShifts: boolean;
  readonly #output: DecodedText;
  /** The escape sequence that is in force, in ISO-2022-JP. */
  #shift: Uint8Array = NO_BYTES;

  constructor(name: string, output: DecodedText) {
    // The standard reads GBK as its superset, and Node does not.
    const encoding = name === 'gbk' ? 'gb18030' : name;
    this.#decoder = new TextDecoder(encoding);
    this.#sizeOf = CHARACTER_SIZES[encoding];
    this.#garbage = signsOfGarbage(encoding);
    this.#hasShifts = encoding === 'iso-2022-jp';
    this.#output = output;
  }

  /** Returns how many bytes it has read. The rest begin a character, and must come again. */
  write(bytes: Uint8Array): number {
    if (this.#hasShifts) return this.#writeShifted(bytes);
    let end = bytes.length;
    if (this.#sizeOf) {
      while (end > 0 && (bytes[end - 1] as number) >= LOWEST_TRAIL) end--;
      for (let next = end; next <= bytes.length; next = this.#afterCharacter(bytes, next))
        end = next;
    }
    this.#writeWhole(bytes.subarray(0, end));
    return end;
  }

  #writeShifted(bytes: Uint8Array): number {
    let start = 0;
    for (let at = 0; ;) {
      const next = this.#afterCharacter(bytes, at);
      const shifts = bytes[at] === ESCAPE && next === at + 3;
      if (shifts || next > bytes.length) {
        this.#writeWhole(bytes.subarray(start, at));
        if (next > bytes.length) return at;
        this.#shift = Uint8Array.from(bytes.subarray(at, next));
        start = next;
      }
      at = next;
    }
  }

  /** The result lies past the end if the character is not whole. */
  #afterCharacter(bytes: Uint8Array, at: number): number {
    const lead = bytes[at] ?? 0;
    let size = lead < 0x80 ? 1 : (this.#sizeOf?.(lead, bytes[at + 1]) ?? 1);
    let lowest = LOWEST_TRAIL;
    if (this.#hasShifts) {
      lowest = 0x21;
      size = lead === ESCAPE ? 3 : this.#shift[1] === DOLLAR && lead >= lowest ? 2 : 1;
    }
    let end = at + 1;
    while (end < at + size && (bytes[end] ?? lowest) >= lowest) end++;
    return end;
  }

  #writeWhole(bytes: Uint8Array): void {
    if (bytes.length === 0) return;
    const all = this.#decode(bytes);
    if (!this.#garbage.test(all)) return this.#output.text(all);
    let text = '';
    for (let at = 0, end; at < bytes.length; at = end) {
      end = this.#afterCharacter(bytes, at);
      const character = this.#characterOf(bytes.subarray(at, end));
      if (character !== undefined) text += character;
      else {
        this.#output.text(text);
        this.#output.badCharacter();
        text = '';
      }
    }
    this.#output.text(text);
  }

  #characterOf(bytes: Uint8Array): string | undefined {
    const lead = bytes[0] as number;
    if (lead < 0x80 && !this.#hasShifts) return String.fromCharCode(lead);
    const character = this.#decode(bytes);
    return !this.#garbage.test(character) || bytes.join() === REPLACEMENT_IN_GB18030
      ? character
      : undefined;
  }

  #decode(bytes: Uint8Array): string {
    if (this.#hasShifts) return this.#decoder.decode(joinBytes(this.#shift, bytes));
    // Outside a stream, some versions of Node read windows-1252 as Latin-1.
    return this.#decoder.decode(bytes, { stream: this.#sizeOf === undefined });
  }
}
