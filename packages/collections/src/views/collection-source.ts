import { hasMethod, isSet, mustBe } from '#internal/arguments';
import { Input } from '#internal/sync';
import type { IteratorSource } from '@x/iterators';
import { AbstractSource } from '../bases/abstract-source.js';
import { showValues } from '../bases/deep-equality.js';
import { equalsOf, inheritEquals } from '../bases/equality.js';
import { lockDown } from '../bases/lock-down.js';
import { SourceIterator } from '../bases/source-iterator.js';
import { changeFeedOf, feedOf } from '../changes/feed.js';
import type { SourceOptions } from '../interfaces/callbacks.js';
import { modificationCountOf } from './backing.js';

/** An iterable that knows how many values it has, and can be walked any number of times. */
export type SizedIterable<T> = Iterable<T> &
  ({ readonly size: number } | { readonly length: number });

/**
 * A live, read-only view of a `Set`, an array or any other sized iterable. Over a `Set`, `contains`
 * is O(1) unless `equals` is given. Over another source it inherits that one's `equals`.
 *
 * @example
 * ```ts
 * const tags = new Set(['new']);
 * const source = new CollectionSource(tags);
 * tags.add('sale');
 * source.contains('sale'); // => true
 * ```
 */
export class CollectionSource<out T> extends AbstractSource<T> {
  readonly #collection: SizedIterable<T>;
  /** The collection again, if it can answer `contains` itself. */
  readonly #set: ReadonlySet<unknown> | undefined;

  constructor(collection: SizedIterable<T>, options?: SourceOptions<T>) {
    super(options);
    if (!isSizedIterable(collection)) {
      const rule = 'an iterable object with a size or a length';
      throw new TypeError(mustBe('CollectionSource', 'collection', rule, collection));
    }
    inheritEquals(this, collection);
    this.#collection = collection;
    this.#set = isSet(collection) && equalsOf(this) === undefined ? collection : undefined;
    showValues(this);
    lockDown(this);
  }

  get size(): number {
    return sizeOf(this.#collection) as number;
  }

  override contains(value: T): boolean {
    return this.#set?.has(value) ?? super.contains(value);
  }

  protected iterate(): IteratorSource<T> {
    // A cast can call this, so it gives neither the collection nor that one's own iterator.
    return new SourceIterator(new Input(this.#collection));
  }

  /** That of the backing source. */
  protected override get modificationCount(): number {
    return modificationCountOf(this.#collection);
  }

  /** @internal */
  protected $feed(): unknown {
    return feedOf(this.#collection);
  }

  /** @internal */
  protected $changeFeed(): unknown {
    return changeFeedOf(this.#collection);
  }

  /** @internal */
  protected override $gainsFromSet(): boolean {
    return (
      this.#set === undefined &&
      equalsOf(this) === undefined &&
      this.contains === CollectionSource.prototype.contains
    );
  }
}

function isSizedIterable(value: unknown): boolean {
  if (typeof value !== 'object' || !hasMethod(value, Symbol.iterator)) return false;
  // Reading the size of an owner here would make Vue track it.
  return hasMethod(value, 'asSource') || typeof sizeOf(value as object) === 'number';
}

function sizeOf(collection: { size?: unknown; length?: unknown }): unknown {
  return collection.size ?? collection.length;
}
