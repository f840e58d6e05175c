import { DONE } from '#internal/sync';
import { NoSuchElementError } from '../base/errors.js';

/**
 * An immutable value together with the one that follows it.
 *
 * @example
 * ```ts
 * const [first] = new LookAheadIterator(['a', 'b']);
 * first?.getNext(); // => 'b'
 * ```
 */
export class LookAhead<out T> {
  // Not `#private`, so that deep equality and `console.log` see them.
  private readonly value: T;
  private readonly following: T | typeof DONE;

  /** Takes `DONE` as `following` for the last value. */
  constructor(value: T, following: T | typeof DONE) {
    this.value = value;
    this.following = following;
    Object.freeze(this);
  }

  /** Returns the value. */
  get(): T {
    return this.value;
  }

  /** Whether a value follows. */
  hasNext(): boolean {
    return this.following !== DONE;
  }

  /**
   * Returns the value that follows.
   *
   * @throws NoSuchElementError on the last value.
   */
  getNext(): T {
    if (this.following === DONE) throw new NoSuchElementError('getNext: this is the last value');
    return this.following;
  }

  /** Whether no value follows. */
  isLast(): boolean {
    return !this.hasNext();
  }
}
