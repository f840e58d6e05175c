import { checkFunction } from '#internal/arguments';
import { DONE, type IteratorSource, type ProtectedIterator } from '@x/iterators';
import {
  checkIndex,
  checkNotEmpty,
  checkSynchronous,
  checkUnmodified,
} from '../failures/checks.js';
import type { Guard, Predicate } from '../interfaces/callbacks.js';
import type { IndexedSource } from '../interfaces/source.js';
import { AbstractSource, type Match } from './abstract-source.js';
import { equalTo } from './equality.js';
import { markAsBase } from './lock-down.js';
import { SourceIterator } from './source-iterator.js';

/**
 * The base of an `IndexedSource`: a subclass writes `size` and `valueAt(index)`.
 *
 * @example
 * ```ts
 * class Squares extends AbstractIndexedSource<number> {
 *   readonly size = 10;
 *
 *   protected valueAt(index: number) {
 *     return index * index;
 *   }
 * }
 * new Squares().lastIndexOfMatch((square) => square < 50); // => 7
 * ```
 */
export abstract class AbstractIndexedSource<out T>
  extends AbstractSource<T>
  implements IndexedSource<T>
{
  /** @internal */
  static override readonly isBase = /* @__PURE__ */ markAsBase(this);

  /** Returns the value at an index that has been checked. Walks call it once a value. */
  protected abstract valueAt(index: number): T;

  get(index: number): T {
    checkIndex('get', index, this.size);
    return this.valueAt(index);
  }

  override getFirst(): T {
    checkNotEmpty('getFirst', this.size);
    return this.valueAt(0);
  }

  getLast(): T {
    checkNotEmpty('getLast', this.size);
    return this.valueAt(this.size - 1);
  }

  getLastMatch<S extends T>(predicate: Guard<T, S>): S | undefined;
  getLastMatch(predicate: Predicate<T>): T | undefined;
  getLastMatch(predicate: Predicate<T>): T | undefined {
    return this.$searchBackward('getLastMatch', predicate)?.value;
  }

  isFirst(value: T): boolean {
    checkNotEmpty('isFirst', this.size);
    return equalTo(this, value)(this.getFirst());
  }

  isLast(value: T): boolean {
    checkNotEmpty('isLast', this.size);
    return equalTo(this, value)(this.getLast());
  }

  firstIndexOf(value: T): number | undefined {
    return this.$searchForward('firstIndexOf', equalTo(this, value))?.index;
  }

  firstIndexOfMatch(predicate: Predicate<T>): number | undefined {
    return this.$searchForward('firstIndexOfMatch', predicate)?.index;
  }

  lastIndexOf(value: T): number | undefined {
    return this.$searchBackward('lastIndexOf', equalTo(this, value))?.index;
  }

  lastIndexOfMatch(predicate: Predicate<T>): number | undefined {
    return this.$searchBackward('lastIndexOfMatch', predicate)?.index;
  }

  override [Symbol.iterator](): ProtectedIterator<T> {
    const expected = this.modificationCount;
    let index = 0;
    return new SourceIterator({
      pull: () => {
        checkUnmodified('next', this.modificationCount, expected);
        return index < this.size ? this.valueAt(index++) : DONE;
      },
    });
  }

  /** Walks by index, so a subclass has no need to write it. */
  protected iterate(): IteratorSource<T> {
    return this[Symbol.iterator]();
  }

  /** @internal */
  protected override $searchForward(caller: string, predicate: Predicate<T>): Match<T> | undefined {
    return this.$searchByIndex(caller, predicate, 0, 1);
  }

  /** @internal */
  protected $searchBackward(caller: string, predicate: Predicate<T>): Match<T> | undefined {
    return this.$searchByIndex(caller, predicate, this.size - 1, -1);
  }

  /** @internal The size is read at each step, because a plain array behind a view may shrink. */
  private $searchByIndex(caller: string, predicate: Predicate<T>, start: number, step: 1 | -1) {
    checkFunction(caller, 'predicate', predicate);
    const expected = this.modificationCount;
    for (let index = start; index >= 0 && index < this.size;) {
      const value = this.valueAt(index);
      const isMatch = checkSynchronous(caller, 'predicate', predicate(value, index));
      checkUnmodified(caller, this.modificationCount, expected);
      if (isMatch) return { value, index };
      index = step > 0 ? index + 1 : Math.min(index, this.size) - 1;
    }
    return undefined;
  }
}
