import type { PathState } from './automaton.js';
import type { JsonPathKeys } from './format.js';

/** Follows a handler's events through the states of some paths. */
export class PathCursor {
  readonly #root: PathState;
  readonly #keys: JsonPathKeys;
  readonly #containers: PathState[] = [];

  /** `root` is the state of the outermost value, and `keys` lead to that. */
  constructor(root: PathState, keys: JsonPathKeys = []) {
    this.#root = root;
    this.#keys = keys;
  }

  get depth(): number {
    return this.#containers.length;
  }

  /** The path of the value that began last, until it opens. */
  path(): JsonPathKeys {
    return this.#keys.slice();
  }

  name(name: string): void {
    this.#keys[this.#keys.length - 1] = name;
  }

  /** Moves on to the value that now begins, and returns its state. */
  beginValue(): PathState {
    const container = this.#containers.at(-1);
    if (container === undefined) return this.#root;
    const key = this.#keys.at(-1) as string | number;
    if (typeof key === 'string') return container.member(key);
    this.#keys[this.#keys.length - 1] = key + 1;
    return container.element(key + 1);
  }

  open(state: PathState): void {
    this.#containers.push(state);
    this.#keys.push(-1);
  }

  close(): void {
    this.#containers.pop();
    this.#keys.pop();
  }
}
