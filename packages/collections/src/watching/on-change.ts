import { checkFunction, mustBe } from '#internal/arguments';
import { changeFeedOf, feedOf } from '../changes/feed.js';
import type { SourceChange } from '../interfaces/changes.js';
import type { Source } from '../interfaces/source.js';

/**
 * Calls the listener once after each call that changed a sequence or a stack, and returns a function
 * that unsubscribes. A change then also costs a copy of the values that it lists.
 *
 * A listener may change the owner or unsubscribe; all listeners still hear of all changes, in order.
 * Its error undoes nothing and stops no other: it is reported as uncaught, as by an `EventTarget`.
 *
 * @throws `TypeError` unless the source is a sequence, a stack or a view of one.
 *
 * @example
 * ```ts
 * const names = new ListSequence(['Ada']);
 * const changes: unknown[] = [];
 * const unsubscribe = onChange(names.asSource(), (change) => changes.push(change));
 * names.replace(0, 'Grace');
 * unsubscribe();
 * changes; // => [{ index: 0, removed: ['Ada'], added: ['Grace'] }]
 * ```
 */
export function onChange<T>(
  source: Source<T>,
  listener: (change: SourceChange<T>) => void,
): () => void {
  const feed = changeFeedOf<T>(source);
  if (feed === undefined) {
    const rule = 'a sequence, a stack or its asSource()';
    const advice = feedOf(source) === undefined ? '' : '; use onEdits or toStore';
    throw new TypeError(mustBe('onChange', 'source', rule, source) + advice);
  }
  checkFunction('onChange', 'listener', listener);
  return feed.listen(listener);
}
