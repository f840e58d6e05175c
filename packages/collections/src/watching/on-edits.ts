import { checkFunction, mustBe } from '#internal/arguments';
import { currentFeedOf } from '../changes/feed.js';
import type { Edit, KeyedEdit } from '../interfaces/changes.js';
import type { KeyedSource } from '../interfaces/keyed.js';
import type { Source } from '../interfaces/source.js';
import { liveFeedOf } from '../live/feeds.js';
import { rootOf } from '../live/steps/root.js';
import { keyedEditsOf } from './keyed-edits.js';

/**
 * Calls the listener with one array for each call or transaction that changed the source, and returns
 * a function that unsubscribes. Applied in order, the edits turn the earlier content into the present,
 * and they name no value that was not touched. An edit of a keyed source costs O(1).
 *
 * A listener may change the owner. Its error is reported as uncaught, and stops nothing.
 *
 * @throws `TypeError` unless the source is an owner, a view of one or a live source.
 *
 * @example
 * ```ts
 * const tags = new KeyedCollection<string>();
 * const heard: unknown[] = [];
 * onEdits(tags, (edits) => heard.push(edits));
 * tags.add('new');
 * heard; // => [[{ type: 'insert', key: 'new', value: 'new' }]]
 * ```
 */
export function onEdits<T, K, U>(
  source: KeyedSource<T, K, U>,
  listener: (edits: readonly KeyedEdit<T, K>[]) => void,
): () => void;
/**
 * Does the same by position, for any other source. The first listener costs O(n), and an edit O(log n).
 * While a callback of a live source is at fault its listeners hear nothing, and then of all they missed.
 *
 * @example
 * ```ts
 * const letters = new ListSequence(['a', 'b', 'c']);
 * const heard: unknown[] = [];
 * onEdits(letters, (edits) => heard.push(edits));
 * letters.move(0, 2);
 * heard; // => [[{ type: 'move', from: 0, to: 2, value: 'a' }]]
 * ```
 */
export function onEdits<T>(
  source: Source<T>,
  listener: (edits: readonly Edit<T>[]) => void,
): () => void;
export function onEdits<T>(source: Source<T>, listener: (edits: never) => void): () => void {
  const feed = currentFeedOf<T>('onEdits', source);
  if (feed === undefined || feed.kind === 'value') {
    const rule = 'an owner, its asSource() or a live source';
    throw new TypeError(mustBe('onEdits', 'source', rule, source));
  }
  checkFunction('onEdits', 'listener', listener);
  const hear = listener as (edits: readonly unknown[]) => void;
  if (feed.kind === 'live') return feed.onEdits(hear);
  // A view of a keyed collection that has no keys, such as its `keys()`, is told by position.
  if (feed.kind === 'splices' || !('getBy' in source))
    return liveFeedOf(rootOf(feed)).onEdits(hear);
  return feed.follow({
    onPublished(changes) {
      const edits = keyedEditsOf(feed, changes);
      if (edits.length > 0) hear(edits);
    },
  });
}
