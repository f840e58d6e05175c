import type { Tape } from '../tape/tape.js';
import type { JsonLocation, Position } from '../errors/location.js';
import { nodeKindOf } from '../tape/token-nodes.js';
import { Token, Words } from '../lexer/core/layout.js';
import type { PathState } from '../paths/automaton/automaton.js';
import type { JsonPathKeys } from '../paths/format.js';
import type { NodeKind } from '../paths/filter/nodes.js';
import type { ValuePlace } from '../paths/automaton/point.js';

/**
 * One depth of the document, reused for each container there, and the place of its current member.
 * The outermost stands for documents.
 */
export class TapePlace implements ValuePlace {
  readonly outer: TapePlace | undefined;
  readonly depth: number;
  /** The state of the container. */
  state: PathState;
  isArray = false;
  /** That of an array, if a negative index needs it and it is known. */
  length = Infinity;
  index = -1;
  /** The token of the member's name, which is decoded only for a path, or 0 once it is. */
  nameToken = 0;
  #tape: Tape | undefined;
  #token = 0;
  #name = '';
  #inner: TapePlace | undefined;

  constructor(state: PathState, outer?: TapePlace) {
    this.state = state;
    this.outer = outer;
    this.depth = outer ? outer.depth + 1 : 0;
  }

  get kind(): NodeKind {
    return nodeKindOf((this.#tape as Tape).workspace.words[this.#token] as number);
  }

  /** Says where the member begins, which is done only for one that is asked about its place. */
  at(tape: Tape, token: number): this {
    this.#tape = tape;
    this.#token = token;
    return this;
  }

  enter(state: PathState, isArray: boolean): TapePlace {
    const inner = (this.#inner ??= new TapePlace(state, this));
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
    // A window reaches no more depths than it has tokens, so small ones stay cheap in deep data.
    let tokens = (tape.end - Words.Tape) / Token.Size;
    for (let place = this as TapePlace; place.outer && tokens-- > 0; place = place.outer) {
      if (place.nameToken !== 0) place.setName(tape.stringAt(place.nameToken));
    }
  }

  keys(tape = this.#tape as Tape): JsonPathKeys {
    this.keepNames(tape);
    const keys: JsonPathKeys = [];
    for (let place = this as TapePlace; place.outer; place = place.outer) {
      keys.push(place.isArray ? place.index : place.#name);
    }
    return keys.reverse();
  }

  position(): Position {
    return (this.#tape as Tape).positionOf(this.#token);
  }

  locate(): JsonLocation {
    return (this.#tape as Tape).locateToken(this.#token);
  }
}
