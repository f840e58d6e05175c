import type { PathState } from '../../paths/automaton/automaton.js';
import type { JsonPathKeys } from '../../paths/format.js';

/** Follows a handler's events through the states of some paths. */
export class PathCursor {
  readonly #root: PathState;
  readonly #keys: JsonPathKeys;
  readonly #containers: PathState[] = [];
  /** The state of the next value, if someone has looked ahead to find it. */
  decided: PathState | undefined = undefined;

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

  /** The state of the innermost open container. */
  get container(): PathState | undefined {
    return this.#containers.at(-1);
  }

  /** The state of the next value, which may be undecided. `length` is that of the array around it. */
  upcoming(length?: number): PathState {
    const { container } = this;
    if (container === undefined) return this.#root;
    const key = this.#keys.at(-1) as string | number;
    return typeof key === 'string' ? container.member(key) : container.element(key + 1, length);
  }

  /** Moves on to the value that now begins, and returns its state. */
  beginValue(): PathState {
    const state = this.decided ?? this.upcoming();
    this.decided = undefined;
    const key = this.container && this.#keys.at(-1);
    if (typeof key === 'number') this.#keys[this.#keys.length - 1] = key + 1;
    return state;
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
