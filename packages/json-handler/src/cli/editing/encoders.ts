import { CodePageDecoder } from '../../decoding/code-page.js';
import { escapeHalfPairs } from '../../events/text-out.js';
import { WrongCallError } from '../failures.js';

/** Takes JSON text that is cut between characters. */
export type Encoder = (text: string) => Uint8Array;

export function encoderFor(encoding: string): Encoder {
  if (encoding === 'utf-8') return (text) => Buffer.from(wellFormed(text));
  if (encoding === 'utf-16le') return (text) => Buffer.from(text, 'utf16le');
  if (encoding === 'utf-16be') return (text) => Buffer.from(text, 'utf16le').swap16();
  if (encoding === 'iso-2022-jp') throw new WrongCallError(`--in-place cannot write ${encoding}`);
  const spellings = spellingsIn(encoding);
  const spell = (character: string) => spellings.get(character) ?? escaped(character);
  return (text) => Buffer.from(text.replace(/[^\0-\x7f]/gu, spell), 'latin1');
}

/** UTF-8 cannot hold half a surrogate pair, which a file in UTF-16 may have. */
function wellFormed(text: string & { isWellFormed?(): boolean }): string {
  return text.isWellFormed?.() ? text : escapeHalfPairs(text);
}

/** A character that the code page lacks has come from a rule or an escape, so it stands in a string. */
function escaped(character: string): string {
  return character.replace(
    /[^]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** Node only decodes code pages, so this tries each sequence. Each byte is a character of a result. */
function spellingsIn(encoding: string): Map<string, string> {
  const spellings = new Map<string, string>();
  let character: string;
  const decoder = new CodePageDecoder(encoding, {
    text: (text) => (character += text),
    badCharacter: () => (character += '??'),
  });
  const tryAfter = (start: number[], first: number, last: number) => {
    for (let byte = first; byte <= last; byte++) {
      const bytes = [...start, byte];
      character = '';
      const read = decoder.write(Uint8Array.from(bytes));
      if (read === 0) tryAfter(bytes, ...nextBytesAfter(bytes, encoding));
      else if (/^.$/su.test(character) && read === bytes.length && !spellings.has(character)) {
        spellings.set(character, String.fromCharCode(...bytes));
      }
    }
  };
  tryAfter([], 0x80, 0xff);
  return spellings;
}

/** The range of the byte that comes next in a character. */
function nextBytesAfter(bytes: readonly number[], encoding: string): [number, number] {
  if (bytes.length === 1) return [0x30, 0xfe];
  if (bytes.length === 3) return [0x30, 0x39];
  // In GB 18030, the other four-byte sequences are unassigned, or lie past the planes in common use.
  const lead = bytes[0] as number;
  const isUsed = encoding === 'euc-jp' || lead <= 0x84 || (lead >= 0x90 && lead <= 0x9a);
  return isUsed ? [0x81, 0xfe] : [1, 0];
}
