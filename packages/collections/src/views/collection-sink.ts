import { isSet, mustBe } from '#internal/arguments';
import { HandlerSink } from './handler-sink.js';

/**
 * A write-only view that adds to an array or a `Set`. `addAll` adds nothing if the iterable throws.
 *
 * @example
 * ```ts
 * const tags = new Set(['new']);
 * new CollectionSink(tags).addAll(['new', 'sale']);
 * [...tags]; // => ['new', 'sale']
 * ```
 */
export class CollectionSink<in T> extends HandlerSink<T> {
  constructor(collection: T[] | Set<T>) {
    super(adderFor(collection));
  }
}

function adderFor<T>(collection: T[] | Set<T>): (value: T) => unknown {
  if (Array.isArray(collection)) return (value) => collection.push(value);
  if (isSet(collection)) return (value) => collection.add(value);
  throw new TypeError(mustBe('CollectionSink', 'collection', 'an array or a Set', collection));
}
