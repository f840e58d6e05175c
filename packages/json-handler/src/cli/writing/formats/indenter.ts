import type { Block, ByteWriter } from '@x/itertools/node/records';
import { Char } from '../../../lexer/core/characters.js';
import { endOfString, isContainer } from '../../rows/compact-text.js';

/** Lays out compact text as `JSON.stringify` would. The text may be cut between any two tokens. */
export class Indenter {
  readonly #width: number;
  #depth: number;
  #hasOpened = false;

  constructor(width: number, depth: number) {
    this.#width = width;
    this.#depth = depth;
  }

  write(text: Block, start: number, stop: number, out: ByteWriter): void {
    for (let at = start, next; at < stop; at = next) {
      const byte = text.bytes[at] as number;
      const closes = (byte | Char.LowerCase) === Char.CloseBrace;
      if (closes) this.#depth--;
      if (closes !== this.#hasOpened) this.breakLine(out);
      next = byte === Char.Quote ? endOfString(text.bytes, at) : at + 1;
      out.copy(text, at, next);
      if ((this.#hasOpened = isContainer(byte))) this.#depth++;
      else if (byte === Char.Comma) this.breakLine(out);
      else if (byte === Char.Colon) out.writeByte(Char.Space);
    }
  }

  breakLine(out: ByteWriter): void {
    out.writeByte(Char.LineFeed);
    for (let left = this.#depth * this.#width; left > 0; left--) out.writeByte(Char.Space);
  }
}
