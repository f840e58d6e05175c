import { Token } from '../../lexer/core/layout.js';
import { escapeHalfPairs, PIECE_LENGTH } from '../../events/text-out.js';
import type { Tape } from '../../tape/tape.js';
import type { TapeCopier } from '../../walk/copying/tape-copier.js';
import type { RuledName } from '../rules/plan.js';
import type { EditedCopy, NewMember } from './edited-copy.js';
import type { NewValue } from './new-value.js';

/**
 * Writes the tokens compactly, or with an indent of its own. A name waits for its value, and a
 * short string for its end, so that the text before an error does not depend on where chunks are cut.
 */
export class NewLayout implements EditedCopy {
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

  remove(token: number): void {
    this.#copyUpToMember(token);
    this.#copier.heldName = undefined;
    this.isLeavingOut = true;
  }

  replace(token: number, value: NewValue, depth: number): void {
    this.#copyUpTo(token);
    this.isLeavingOut = true;
    this.#writeValue(value, depth);
  }

  goOnAt(token: number): void {
    this.#uncopied = token;
    this.isLeavingOut = false;
  }

  rename(token: number, name: RuledName): void {
    // A string from an earlier window has been written, and was renamed when it began.
    if (token < this.#uncopied || this.#string) return;
    this.#copyUpToMember(token);
    if (this.#uncopied === token && this.#copier.heldName === undefined) return;
    if (token === this.#tape.end) this.#copier.heldName = name.text;
    else this.#copier.addName(name.quoted);
    this.#uncopied = token;
  }

  add(close: number, members: readonly NewMember[], depth: number): void {
    this.#copyUpTo(close);
    for (const { name, value } of members) {
      this.#copier.addName(name.quoted);
      this.#writeValue(value, depth);
    }
  }

  passCutString(isKept: boolean): void {
    const tape = this.#tape;
    if (!isKept || tape.isFaulty) return;
    this.#holdName(tape.end);
    const string = (this.#string ??= { held: '', hasBegun: false });
    const text = (string.held += this.#copier.textOf(tape.end));
    if (!string.hasBegun && text.length < PIECE_LENGTH) return;
    const endsInHalf = (text.charCodeAt(text.length - 1) & 0xfc00) === 0xd800;
    string.held = endsInHalf ? text.slice(-1) : '';
    this.#writeString(endsInHalf ? text.slice(0, -1) : text);
    string.hasBegun = true;
  }

  finish(): void {
    // Each stretch has been flushed.
  }

  /** Writes a value, or as much of it as comes before an error. */
  #writeValue(value: NewValue, depth: number): void {
    const copier = this.#copier;
    const snippet = value.repeated(copier.indent);
    if (snippet) {
      copier.beginValue();
      return copier.addSnippet(snippet);
    }
    let text: string | undefined;
    try {
      text = value.text(copier.indent, depth);
    } finally {
      text ??= value.textBeforeError;
      if (text !== '' || value.isMember) copier.beginValue();
      copier.addText(text);
    }
  }

  #copyUpTo(token: number): void {
    this.#copier.copy(this.#uncopied, token);
    this.#uncopied = token;
  }

  #writeString(text: string): void {
    if (!this.#string?.hasBegun) this.#copier.beginValue();
    this.#copier.addText(escapeHalfPairs(text));
  }

  /** Copies all that comes before the value at `token`, but for its name. */
  #copyUpToMember(token: number): void {
    const name = token - Token.Size;
    const hasName = name >= this.#uncopied && this.#tape.kindAt(name) === Token.Name;
    this.#copyUpTo(hasName ? name : token);
  }

  /** Does the same, and leaves the name with the copier. */
  #holdName(token: number): void {
    this.#copyUpToMember(token);
    if (this.#uncopied < token) this.#copier.heldName = this.#tape.stringAt(this.#uncopied);
    this.#uncopied = token;
  }
}
