import type { Tape } from '../tape/tape.js';
import { Bytes, Fault, Register } from '../lexer/core/layout.js';
import { PIECE_LENGTH } from '../stringify/text-buffer.js';
import { escapeHalfPairs } from './escapes.js';
import type { TapeCopier } from './tape-copier.js';

/**
 * Copies a string that spans windows. A short one is held back until it is whole, so that the text
 * before an error does not depend on where chunks are cut.
 */
export class StringCopier {
  readonly #copier: TapeCopier;
  #held = '';
  #hasBegun = false;

  constructor(copier: TapeCopier) {
    this.#copier = copier;
  }

  /** Takes the part of the string that the window ends in. */
  goOn(tape: Tape): void {
    const { words } = tape.workspace;
    if (words[Register.Fault] !== Fault.None) return;
    const head = words[Register.Head] as number;
    const text = this.#held + this.#copier.textOf(tape.cutStart, tape.cursor, head);
    if (!this.#hasBegun && text.length < PIECE_LENGTH) this.#held = text;
    else {
      const endsInHalf = (text.charCodeAt(text.length - 1) & 0xfc00) === 0xd800;
      this.#held = endsInHalf ? text.slice(-1) : '';
      this.#write(endsInHalf ? text.slice(0, -1) : text);
    }
  }

  /** Takes the last part, whose token is the window's first. */
  end(tape: Tape, token: number): void {
    const { words } = tape.workspace;
    const rest = this.#copier.textOf(
      Bytes.Window,
      words[token + 1] as number,
      words[token] as number,
    );
    this.#write(this.#held + rest);
    this.#held = '';
    this.#hasBegun = false;
  }

  #write(text: string): void {
    if (!this.#hasBegun) this.#copier.beginValue();
    this.#hasBegun = true;
    this.#copier.addText(escapeHalfPairs(text));
  }
}
