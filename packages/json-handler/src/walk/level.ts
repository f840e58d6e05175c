import { Token, Words } from '../lexer/core/layout.js';
import type { PathState } from '../paths/automaton/automaton.js';
import type { Trail } from '../paths/trail.js';
import type { Tape } from '../tape/tape.js';
import { nameFilterOf } from './name-filter.js';

/**
 * One depth of the document, reused for each container there, and how far the walk is in that. The
 * outermost stands for documents.
 */
export class Level {
  readonly outer: Level | undefined;
  readonly depth: number;
  /** The state from which those of the members follow. */
  state: PathState;
  /** The container's own state, if it was visited. */
  visited: PathState | undefined = undefined;
  isArray = false;
  /** How many containers have been entered at this depth. */
  serial = 0;
  /** That of the member that began last. */
  index = -1;
  /** An array's length, if a negative index needs it and it is known, and the least that it can be. */
  length = Infinity;
  leastLength = Infinity;
  /** How many elements must be held, because the array's end is not at hand. */
  lookBack = 0;
  /** The token that closes the container, and the stretch in which that holds, if any. */
  closer = 0;
  stretch = -1;
  /** Outside arrays, the state of the next value. */
  upcoming: PathState;
  /** The token of the member's name, which is decoded only for a path, or 0 once it is. */
  #nameToken = 0;
  #name = '';
  /** The path of the container, once it has been asked for. */
  #trail: Trail = undefined;
  #inner: Level | undefined = undefined;

  constructor(state: PathState, outer?: Level) {
    this.state = this.upcoming = state;
    this.outer = outer;
    this.depth = outer ? outer.depth + 1 : 0;
  }

  enter(state: PathState, isArray: boolean): Level {
    const inner = (this.#inner ??= new Level(state, this));
    inner.state = state;
    inner.isArray = isArray;
    inner.serial++;
    inner.index = -1;
    inner.length = inner.leastLength = Infinity;
    inner.lookBack = inner.#nameToken = 0;
    inner.#trail = undefined;
    return inner;
  }

  /** Whether all members come to the same state, so that they need not be counted. */
  get hasLikeMembers(): boolean {
    return this.isArray ? !this.state.hasIndexes : this.outer === undefined;
  }

  /** The state of the value that comes next, which may be undecided. */
  nextState(): PathState {
    if (!this.isArray) return this.upcoming;
    return this.state.element(this.index + 1, this.length, this.leastLength);
  }

  /** Reads on from a name, past members that no path reaches. Returns the token to go on at. */
  readNames(tape: Tape, token: number): number {
    const filter = nameFilterOf(this.state);
    token = filter.skipOthers(tape, token);
    if (token === tape.end || tape.kindAt(token) !== Token.Name) return token;
    this.upcoming = filter.member(tape, token);
    this.#nameToken = this.upcoming.isDead ? 0 : token;
    return token + Token.Size;
  }

  /** Decodes the names that lead here, which must be done before their window goes. */
  keepNames(tape: Tape): void {
    // A window reaches no more depths than it has tokens, so small ones stay cheap in deep data.
    let tokens = (tape.end - Words.Tape) / Token.Size;
    for (let level = this as Level; level.outer && tokens-- > 0; level = level.outer) {
      level.#key(tape);
    }
  }

  /** The path of the member that began last. */
  trail(tape: Tape): Trail {
    if (this.outer === undefined) return undefined;
    if (this.depth > 1 && this.#trail === undefined) this.#findTrail(tape);
    return { key: this.#key(tape), outer: this.#trail };
  }

  #findTrail(tape: Tape): void {
    let level = this as Level;
    while (level.depth > 1 && level.#trail === undefined) level = level.outer as Level;
    for (; level !== this; level = level.#inner as Level) {
      (level.#inner as Level).#trail = level.trail(tape);
    }
  }

  #key(tape: Tape): string | number {
    if (this.#nameToken !== 0) this.#name = tape.stringAt(this.#nameToken);
    this.#nameToken = 0;
    return this.isArray ? this.index : this.#name;
  }
}
