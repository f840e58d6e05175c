import { Token } from '../lexer/core/layout.js';
import { PIECE_LENGTH } from '../events/text-out.js';
import type { Tape } from '../tape/tape.js';
import { escapeHalfPairs } from './escapes.js';
import type { TapeCopier } from './tape-copier.js';
import type { TapeFollower } from './visitor.js';

/**
 * Copies all of a walk but the values that it is told to leave out. A name waits for its value, and a
 * short string for its end, so that the text before an error does not depend on where chunks are cut.
 */
export class EditedCopy implements TapeFollower {
  isLeavingOut = false;
  readonly #copier: TapeCopier;
  #tape!: Tape;
  /** The tokens from here up to the walk are still to be copied. */
  #uncopied = 0;
  /** What is held back of a string that spans windows, and whether some of it has been written. */
  #string: { held: string; hasBegun: boolean } | undefined;

  constructor(copier: TapeCopier) {
    this.#copier = copier;
  }

  beginStretch(tape: Tape, token: number): void {
    this.#tape = tape;
    this.#uncopied = token;
    this.#copier.show(tape);
    if (this.#string === undefined || token === tape.end) return;
    this.#writeString(this.#string.held + this.#copier.textOf(token));
    this.#string = undefined;
    this.#uncopied += Token.Size;
  }

  endStretch(token: number): void {
    if (!this.isLeavingOut) this.#holdName(token);
    this.#copier.flush();
  }

  /** Writes `text` for the value at `token`, after its name. That value must then be left out. */
  writeValue(token: number, text: string): void {
    this.#copier.copy(this.#uncopied, token);
    this.#uncopied = token;
    this.#copier.beginValue();
    this.#copier.addText(text);
  }

  /** Leaves out the value at `token`, and its name unless that has been written. */
  leaveOutFrom(token: number): void {
    this.#copyUpToMember(token);
    this.#copier.heldName = undefined;
    this.isLeavingOut = true;
  }

  goOnAt(token: number): void {
    this.#uncopied = token;
    this.isLeavingOut = false;
  }

  /** Takes the part of a string that the stretch ends in. */
  copyCutString(): void {
    const tape = this.#tape;
    if (this.isLeavingOut || tape.isFaulty) return;
    this.#holdName(tape.end);
    const string = (this.#string ??= { held: '', hasBegun: false });
    const text = (string.held += this.#copier.textOf(tape.end));
    if (!string.hasBegun && text.length < PIECE_LENGTH) return;
    const endsInHalf = (text.charCodeAt(text.length - 1) & 0xfc00) === 0xd800;
    string.held = endsInHalf ? text.slice(-1) : '';
    this.#writeString(endsInHalf ? text.slice(0, -1) : text);
    string.hasBegun = true;
  }

  #writeString(text: string): void {
    if (!this.#string?.hasBegun) this.#copier.beginValue();
    this.#copier.addText(escapeHalfPairs(text));
  }

  /** Copies all that comes before the value at `token`, but for its name. */
  #copyUpToMember(token: number): void {
    const name = token - Token.Size;
    const hasName = name >= this.#uncopied && this.#tape.kindAt(name) === Token.Name;
    this.#copier.copy(this.#uncopied, hasName ? name : token);
    this.#uncopied = hasName ? name : token;
  }

  /** Does the same, and leaves the name with the copier. */
  #holdName(token: number): void {
    this.#copyUpToMember(token);
    if (this.#uncopied < token) this.#copier.heldName = this.#tape.stringAt(this.#uncopied);
    this.#uncopied = token;
  }
}
