import { hasMethod, mustBe } from '#internal/arguments';
import { equalsOf } from '../bases/equality.js';
import { currentFeedOf } from '../changes/feed.js';
import type { LiveSource } from '../interfaces/live.js';
import type { Source } from '../interfaces/source.js';
import { modificationCountOf } from '../views/backing.js';
import { LiveView } from './live-view.js';
import { rootOf } from './steps/root.js';

/**
 * Returns a live view of an owner, from which to derive lists and totals that keep up with it. The
 * first one of an owner costs O(n), and each change then O(log n) a step.
 *
 * @throws `TypeError` unless the source is an owner, a view of one or a live source.
 *
 * @example
 * ```ts
 * const scores = new ListSequence([3, 9, 4]);
 * const best = live(scores).sorted({ reverse: true }).slice(0, 2);
 * scores.append(7);
 * best.toArray(); // => [9, 7]
 * ```
 */
export function live<T>(source: Source<T>): LiveSource<T> {
  const feed = currentFeedOf<T>('live', source);
  if (feed?.kind === 'live' && hasMethod(source, 'groupBy')) return source as LiveSource<T>;
  if (feed?.kind !== 'splices' && feed?.kind !== 'keyed') {
    throw new TypeError(mustBe('live', 'source', 'an owner or its asSource()', source));
  }
  return new LiveView(rootOf(feed), () => void modificationCountOf(source), equalsOf(source));
}
