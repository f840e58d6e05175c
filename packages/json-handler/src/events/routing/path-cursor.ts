import type { PathState } from '../../paths/automaton/automaton.js';
import type { JsonPathKeys } from '../../paths/format.js';
import { keysOf, type Trail } from '../../paths/trail.js';

/** Follows a handler's events through the states of some paths. */
export class PathCursor {
  readonly #root: PathState;
  readonly #containers: PathState[] = [];
  /** The path of the innermost open container, and the latest name or index in it. */
  #outer: Trail = undefined;
  #key: string | number = -1;
  /** The state of the next value, if someone has looked ahead to find it. */
  decided: PathState | undefined = undefined;

  constructor(root: PathState) {
    this.#root = root;
  }

  get depth(): number {
    return this.#containers.length;
  }

  /** The path of the value that began last, until it opens. */
  trail(): Trail {
    return this.depth === 0 ? undefined : { key: this.#key, outer: this.#outer };
  }

  path(): JsonPathKeys {
    return keysOf(this.trail());
  }

  name(name: string): void {
    this.#key = name;
  }

  /** The state of the innermost open container. */
  get container(): PathState | undefined {
    return this.#containers.at(-1);
  }

  /** The state of the next value, which may be undecided. The lengths are those of the array around it. */
  upcoming(length?: number, leastLength?: number): PathState {
    const { container } = this;
    const key = this.#key;
    if (container === undefined) return this.#root;
    return typeof key === 'string'
      ? container.member(key)
      : container.element(key + 1, length, leastLength);
  }

  /** Moves on to the value that now begins, and returns its state. */
  beginValue(): PathState {
    const state = this.decided ?? this.upcoming();
    this.decided = undefined;
    if (typeof this.#key === 'number') this.#key++;
    return state;
  }

  open(state: PathState): void {
    this.#outer = this.trail();
    this.#key = -1;
    this.#containers.push(state);
  }

  close(): void {
    this.#containers.pop();
    this.#key = this.#outer?.key ?? -1;
    this.#outer = this.#outer?.outer;
  }
}
