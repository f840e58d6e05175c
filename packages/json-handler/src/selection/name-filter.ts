import { bytesOfText } from '../input/text.js';
import { Token } from '../lexer/core/layout.js';
import type { PathState } from '../paths/automaton.js';
import type { Tape } from '../reading/tape.js';

/** With more names than this, one look-up by string beats comparing bytes with each. */
const MOST_COMPARED = 16;

/** Steps from an object's state to a member's by the bytes of its name, without making a string. */
export class NameFilter {
  /** Bit `n % 32` is set if a name that matters is `n` bytes long, quotes included. */
  readonly lengths: number = 0;
  readonly other: PathState;
  readonly #state: PathState;
  readonly #names: { readonly bytes: Uint8Array; readonly state: PathState }[] = [];

  constructor(state: PathState) {
    this.#state = state;
    this.other = state.otherChild();
    for (const name of state.names) {
      const bytes = bytesOfText(name);
      this.lengths |= 1 << (bytes.length + 2);
      if (state.names.length <= MOST_COMPARED)
        this.#names.push({ bytes, state: state.member(name) });
    }
  }

  /** Passes whole members that are dead by the length of their names alone, as most are. */
  skipOthers(words: Int32Array, token: number, end: number): number {
    if (!this.other.isDead) return token;
    const { lengths } = this;
    while (token + Token.Size < end) {
      const head = words[token] as number;
      if ((head & (Token.KindMask | Token.Escaped | Token.Continued)) !== Token.Name) break;
      if ((lengths >> ((words[token + 1] as number) - (head >> Token.StartShift))) & 1) break;
      const value = token + Token.Size;
      if (((words[value] as number) & Token.KindMask) < Token.BeginArray)
        token = value + Token.Size;
      else if (words[value + 1] !== 0) token = words[value + 1] as number;
      else break;
    }
    return token;
  }

  member(tape: Tape, token: number): PathState {
    if (this.lengths === 0) return this.other;
    const { words, bytes } = tape.workspace;
    const head = words[token] as number;
    const names = this.#names;
    if (head & (Token.Escaped | Token.Continued) || names.length === 0) {
      return this.#state.member(tape.stringAt(token));
    }
    const start = (head >> Token.StartShift) + 1;
    const length = (words[token + 1] as number) - 1 - start;
    for (let index = 0; index < names.length; index++) {
      const name = names[index] as (typeof names)[number];
      const wanted = name.bytes;
      if (wanted.length !== length) continue;
      let same = 0;
      while (same < length && wanted[same] === bytes[start + same]) same++;
      if (same === length) return name.state;
    }
    return this.other;
  }
}
