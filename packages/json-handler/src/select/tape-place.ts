import type { Tape } from '../engine/tape.js';
import type { JsonLocation, Position } from '../errors/location.js';
import { nodeKindOf } from '../events/token-nodes.js';
import type { PathState } from '../paths/automaton.js';
import type { JsonPathKeys } from '../paths/format.js';
import type { NodeKind } from '../paths/nodes.js';
import type { ValuePlace } from '../paths/point.js';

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
  /** It is kept only if `keepsNames`, since making it takes time. */
  name = '';
  readonly keepsNames: boolean;
  /** The member's first token. These two are set only for a value of interest. */
  tape: Tape | undefined = undefined;
  token = 0;
  #inner: TapePlace | undefined;

  constructor(state: PathState, keepsNames: boolean, outer?: TapePlace) {
    this.state = state;
    this.keepsNames = keepsNames;
    this.outer = outer;
    this.depth = outer ? outer.depth + 1 : 0;
  }

  get kind(): NodeKind {
    return nodeKindOf((this.tape as Tape).workspace.words[this.token] as number);
  }

  enter(state: PathState, isArray: boolean): TapePlace {
    const inner = (this.#inner ??= new TapePlace(state, this.keepsNames, this));
    inner.state = state;
    inner.isArray = isArray;
    inner.index = -1;
    inner.length = Infinity;
    return inner;
  }

  keys(): JsonPathKeys {
    return this.keepsNames ? keysOf(this) : (this.tape as Tape).keysAt(this.token);
  }

  position(): Position {
    return (this.tape as Tape).positionOf(this.token);
  }

  locate(): JsonLocation {
    return (this.tape as Tape).locateToken(this.token);
  }
}

function keysOf(place: TapePlace): JsonPathKeys {
  const keys: JsonPathKeys = [];
  for (; place.outer; place = place.outer) keys.push(place.isArray ? place.index : place.name);
  return keys.reverse();
}
