import type { Block, ByteWriter } from '@x/itertools/node/records';
import { decodeRange } from '../../../decoding/text.js';
import { Char } from '../../../lexer/core/characters.js';
import { escapeHalfPairs } from '../../../events/text-out.js';
import { writeText } from '../../rows/bytes.js';
import { isContainer, stringAt, SURROGATE_LEAD } from '../../rows/compact-text.js';
import { MISSING, type Row } from '../../rows/rows.js';
import type { RowWriter } from './format.js';

/** A way to set values side by side. */
export interface Dialect {
  readonly separator: Char;
  readonly lineEnd: string;
  /** What stands for a line with one empty cell, which readers would take for no line. */
  readonly loneBlank: string;
  escape(text: string): string;
}

/** By RFC 4180. */
export const CSV: Dialect = {
  separator: Char.Comma,
  lineEnd: '\r\n',
  loneBlank: '""',
  escape: (text) => (/[",\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text),
};

const TSV_ESCAPES: Record<string, string> = { '\t': '\\t', '\n': '\\n', '\r': '\\r', '\\': '\\\\' };

/** With the escapes of PostgreSQL's and jq's. */
export const TSV: Dialect = {
  separator: Char.Tab,
  lineEnd: '\n',
  loneBlank: '',
  escape: (text) => text.replace(/[\t\n\r\\]/g, (character) => TSV_ESCAPES[character] as string),
};

/** What a spreadsheet takes for the start of a formula, also in the wide forms of East Asian text. */
const FORMULA = /^[-=+@\t\r\n\uff0b\uff0d\uff1d\uff20]/;
const FORMULA_LEADS = byteSet('-=+@', 0xef);

export class CellWriter implements RowWriter {
  readonly #dialect: Dialect;
  readonly #width: number;
  readonly #guardsFormulas: boolean;
  /** The bytes with which a string cannot just be copied. */
  readonly #special: Uint8Array;

  constructor(dialect: Dialect, width: number, isRaw: boolean) {
    this.#dialect = dialect;
    this.#width = width;
    this.#guardsFormulas = !isRaw;
    this.#special = byteSet('\\', SURROGATE_LEAD, dialect.separator);
  }

  write(row: Pick<Row, 'text' | 'startOf' | 'stopOf'>, out: ByteWriter): void {
    const { separator, lineEnd, loneBlank } = this.#dialect;
    const first = out.length;
    for (let cell = 0; cell < this.#width; cell++) {
      if (cell > 0) out.writeByte(separator);
      const start = row.startOf(cell);
      if (start !== MISSING) this.#writeValue(row.text, start, row.stopOf(cell), out);
    }
    if (out.length === first) writeText(out, loneBlank);
    for (let at = 0; at < lineEnd.length; at++) out.writeByte(lineEnd.charCodeAt(at));
  }

  #writeValue(text: Block, start: number, stop: number, out: ByteWriter): void {
    const { bytes } = text;
    const first = bytes[start] as number;
    if (first === Char.Quote) {
      if (this.#isPlain(bytes, start + 1, stop - 1)) out.copy(text, start + 1, stop - 1);
      else writeText(out, this.#cellOf(stringAt(bytes, start, stop)));
    } else if (isContainer(first)) {
      writeText(out, this.#dialect.escape(escapeHalfPairs(decodeRange(bytes, start, stop))));
    } else if (first !== Char.N) out.copy(text, start, stop);
  }

  #isPlain(bytes: Uint8Array, start: number, stop: number): boolean {
    const special = this.#special;
    let found = FORMULA_LEADS[bytes[start] as number] as number;
    for (let at = start; at < stop; at++) found |= special[bytes[at] as number] as number;
    return found === 0;
  }

  #cellOf(text: string): string {
    return this.#dialect.escape(this.#guardsFormulas && FORMULA.test(text) ? `'${text}` : text);
  }
}

function byteSet(characters: string, ...bytes: number[]): Uint8Array {
  const set = new Uint8Array(256);
  for (const byte of [...Buffer.from(characters), ...bytes]) set[byte] = 1;
  return set;
}
