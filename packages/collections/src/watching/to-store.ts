import { checkFunction } from '#internal/arguments';
import type { ChangeFeed, SourceStore } from '../interfaces/changes.js';
import type { Source } from '../interfaces/source.js';
import { requireFeed } from './feed.js';

const stores = /* @__PURE__ */ new WeakMap<ChangeFeed<unknown>, SourceStore<unknown>>();

/**
 * Returns the one store of a sequence or a stack and all its views, for Svelte and for React's
 * `useSyncExternalStore`. A snapshot costs O(n), and is made only when it is asked for, as it is
 * after each change while there is a subscriber.
 *
 * @throws `TypeError` unless the source is a sequence, a stack or a view of one.
 *
 * @example
 * ```ts
 * const names = new ListSequence(['Ada']);
 * const { getSnapshot } = toStore(names.asSource());
 * getSnapshot() === getSnapshot(); // => true
 * names.append('Grace');
 * getSnapshot(); // => ['Ada', 'Grace']
 * ```
 */
export function toStore<T>(source: Source<T>): SourceStore<T> {
  const feed = requireFeed('toStore', source);
  if (!stores.has(feed)) stores.set(feed, createStore(feed));
  return stores.get(feed) as SourceStore<T>;
}

function createStore<T>({ listen, getSnapshot }: ChangeFeed<T>): SourceStore<T> {
  function subscribe(run: (values: readonly T[]) => void): () => void {
    checkFunction('subscribe', 'run', run);
    // The first call may change the owner, or throw and so leave no way to unsubscribe.
    let shown: readonly T[] | undefined;
    while (shown !== getSnapshot()) run((shown = getSnapshot()));
    return listen(() => run(getSnapshot()));
  }
  // All who hold a view share it.
  return Object.freeze({ subscribe, getSnapshot });
}
