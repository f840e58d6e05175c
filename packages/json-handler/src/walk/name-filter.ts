import { bytesOfText } from '../decoding/text.js';
import { Char } from '../lexer/core/characters.js';
import { Token } from '../lexer/core/layout.js';
import type { PathState } from '../paths/automaton/automaton.js';
import type { Tape } from '../tape/tape.js';
import { noteWork } from '../work.js';

/** With more names than this, one look-up by string beats comparing bytes with each. */
const MOST_COMPARED = 16;
/** With more names than this, their lengths and initials rule out too few others. */
const MOST_MASKED = 64;

interface WantedName {
  readonly bytes: Uint8Array;
  readonly state: PathState;
}

export function nameFilterOf(state: PathState): NameFilter {
  return (state.nameFilter ??= new NameFilter(state)) as NameFilter;
}

/** Steps from an object's state to a member's by the bytes of its name, without making a string. */
class NameFilter {
  readonly #state: PathState;
  readonly #other: PathState;
  readonly #names: WantedName[] = [];
  /** Bit `n % 32` is set if a name that matters has `n` bytes, quotes included. */
  readonly #lengths: number = 0;
  /** The same for the byte after its opening quote. */
  readonly #initials: number = 0;

  constructor(state: PathState) {
    this.#state = state;
    this.#other = state.otherChild();
    const names = state.names(MOST_MASKED);
    if (names === undefined) this.#lengths = this.#initials = -1;
    const isComparing = names !== undefined && names.length <= MOST_COMPARED;
    for (const name of names ?? []) {
      const bytes = bytesOfText(name);
      this.#lengths |= 1 << (bytes.length + 2);
      this.#initials |= 1 << (bytes[0] ?? Char.Quote);
      if (isComparing) this.#names.push({ bytes, state: state.member(name) });
    }
  }

  /** Passes whole members that are dead by the length or the initial of their names, as most are. */
  skipOthers(tape: Tape, token: number): number {
    if (!this.#other.isDead) return token;
    const { bytes, end } = tape;
    const lengths = this.#lengths;
    const initials = this.#initials;
    while (token + Token.Size < end && tape.isPlainName(token)) {
      const start = tape.startOf(token);
      const length = tape.stopOf(token) - start;
      if ((lengths >> length) & (initials >> (bytes[start + 1] as number)) & 1) break;
      const after = tape.after(token + Token.Size);
      if (after === 0) break;
      token = after;
    }
    return token;
  }

  member(tape: Tape, token: number): PathState {
    noteWork('look at a name');
    if (this.#lengths === 0) return this.#other;
    const names = this.#names;
    if (!tape.isPlainName(token) || names.length === 0)
      return this.#state.member(tape.stringAt(token));
    for (let index = 0; index < names.length; index++) {
      const name = names[index] as WantedName;
      if (tape.spells(token, name.bytes)) return name.state;
    }
    return this.#other;
  }
}
