import { hasMethod, mustBe } from '#internal/arguments';
import { AbstractIndexedSource } from '../bases/abstract-indexed-source.js';
import { showValues } from '../bases/deep-equality.js';
import { inheritEquals } from '../bases/equality.js';
import { lockDown } from '../bases/lock-down.js';
import { changeFeedOf, feedOf } from '../changes/feed.js';
import { checkIndex } from '../failures/checks.js';
import type { SourceOptions } from '../interfaces/callbacks.js';
import type { IndexedSource } from '../interfaces/source.js';
import { ArraySource } from './array-source.js';
import { modificationCountOf } from './backing.js';

/**
 * A live, read-only view of an array or an `IndexedSource`. Without an `equals` of its own it
 * compares as that source does.
 *
 * @example
 * ```ts
 * const names = ['Ada'];
 * const source = new ListSource(names);
 * names.push('Grace');
 * source.firstIndexOf('Grace'); // => 1
 * ```
 */
export class ListSource<out T> extends AbstractIndexedSource<T> {
  readonly #list: IndexedSource<T>;

  constructor(list: readonly T[] | IndexedSource<T>, options?: SourceOptions<T>) {
    super(options);
    this.#list = Array.isArray(list) ? new ArraySource<T>(list) : asIndexedSource(list);
    inheritEquals(this, this.#list);
    showValues(this);
    lockDown(this);
  }

  get size(): number {
    return this.#list.size;
  }

  protected valueAt(index: number): T {
    // A cast can call this with any key, which another implementation of `get` might look up.
    checkIndex('get', index, this.#list.size);
    return this.#list.get(index);
  }

  /** That of the backing source. */
  protected override get modificationCount(): number {
    return modificationCountOf(this.#list);
  }

  /** @internal */
  protected $feed(): unknown {
    return feedOf(this.#list);
  }

  /** @internal */
  protected $changeFeed(): unknown {
    return changeFeedOf(this.#list);
  }
}

// A Map and a Stack have `get` and `size` too. Reading `size` here would make Vue track it.
function asIndexedSource<T>(list: Iterable<T>): IndexedSource<T> {
  if (hasMethod(list, 'get') && hasMethod(list, 'getLast')) return list as IndexedSource<T>;
  throw new TypeError(mustBe('ListSource', 'list', 'an array or an IndexedSource', list));
}
