import type { Tape } from '../engine/tape.js';
import type { PathState } from '../paths/automaton.js';
import type { JsonPathKeys } from '../paths/format.js';

/** One depth of the document, reused for each container there. The outermost stands for documents. */
export class TapeLevel {
  readonly outer: TapeLevel | undefined;
  state: PathState;
  isArray = false;
  index = -1;
  /** It is known only for an array whose last elements matter. */
  length = Infinity;
  /** The token of the current member's name, which is decoded only for a path, or 0 once it is. */
  nameToken = 0;
  #name = '';
  #inner: TapeLevel | undefined = undefined;

  constructor(state: PathState, outer?: TapeLevel) {
    this.state = state;
    this.outer = outer;
  }

  enter(state: PathState, isArray: boolean): TapeLevel {
    const inner = (this.#inner ??= new TapeLevel(state, this));
    inner.state = state;
    inner.isArray = isArray;
    inner.index = -1;
    inner.length = Infinity;
    inner.nameToken = 0;
    return inner;
  }

  setName(name: string): void {
    this.#name = name;
    this.nameToken = 0;
  }

  /** Decodes the names that lead here, which must be done before their window goes. */
  keepNames(tape: Tape): void {
    for (let level = this as TapeLevel; level.outer; level = level.outer) {
      if (level.nameToken !== 0) level.setName(tape.stringAt(level.nameToken));
    }
  }

  /** The path of the current member. */
  keys(tape: Tape): JsonPathKeys {
    this.keepNames(tape);
    const keys: JsonPathKeys = [];
    for (let level = this as TapeLevel; level.outer; level = level.outer) {
      keys.push(level.isArray ? level.index : level.#name);
    }
    return keys.reverse();
  }
}
