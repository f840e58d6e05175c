import { checkFunction, checkOptionalBoolean, checkOptions, mustBe } from '#internal/arguments';
import { feedOf, tell, type Feed, type ReleasedFeed } from '../changes/feed.js';
import { journal } from '../changes/journal.js';
import type { UndoHistory } from '../history/undo-history.js';
import type { SourceStore, StoreOptions, ValueStore } from '../interfaces/changes.js';
import type { LiveValue } from '../interfaces/live.js';
import type { Source } from '../interfaces/source.js';
import { Snapshots } from './snapshots.js';

type Stores = Record<'eager' | 'batched', ValueStore<unknown>>;

const stores = /* @__PURE__ */ new WeakMap<object, Stores>();

/**
 * Returns the one store of a source and all its views, of a live value or of a history, for Svelte and
 * for React's `useSyncExternalStore`. A source's snapshot costs O(n), and is made only when it is asked
 * for, as it is after each change while there is a subscriber. With `batch`, that is once for all
 * changes of a tick. A number in place of the options is ignored, so `sources.map(toStore)` works.
 *
 * When a callback of a live source throws, subscribers are run once with the values that they had, so
 * that React asks `getSnapshot` and gets the error.
 *
 * @throws `TypeError` unless the source is an owner, a view of one, a live source or value, or a history.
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
// Overloads would make `sources.map(toStore)` lose the type of the values.
export function toStore<T, Store = never>(
  source: Source<T> | ((LiveValue<unknown> | UndoHistory) & { readonly '~store'?: Store }),
  options?: StoreOptions | number,
): [Store] extends [never] ? SourceStore<T> : NoInfer<Store>;
export function toStore(source: object, options?: StoreOptions | number): ValueStore<unknown> {
  const feed = feedOf(source);
  if (feed === undefined) {
    const rule = 'a sequence, a stack, a keyed collection, a view of one, or a history';
    throw new TypeError(mustBe('toStore', 'source', rule, source));
  }
  const given = typeof options === 'number' ? undefined : options;
  checkOptions('toStore', given, ['batch']);
  checkOptionalBoolean('toStore', 'batch', given?.batch);
  let known = stores.get(feed);
  if (known === undefined) {
    stores.set(feed, (known = storesOf(feed.kind === undefined ? adapted(feed) : feed)));
  }
  return given?.batch ? known.batched : known.eager;
}

function adapted({ listen, getSnapshot }: ReleasedFeed<unknown>): Feed<unknown> {
  return {
    kind: 'value',
    read: getSnapshot,
    follow: ({ onStep }) => listen(() => onStep?.()),
  };
}

function storesOf(feed: Feed<unknown>): Stores {
  const snapshots = new Snapshots(feed);
  return { eager: storeOf(feed, snapshots, false), batched: storeOf(feed, snapshots, true) };
}

function storeOf(feed: Feed<unknown>, snapshots: Snapshots, batch: boolean): ValueStore<unknown> {
  const getSnapshot = () => snapshots.get();

  function subscribe(run: (value: unknown) => void): () => void {
    checkFunction('subscribe', 'run', run);
    let shown: unknown;
    let [isSubscribed, isScheduled, isAtFault] = [true, false, false];
    // The first call may change the owner, or throw and so leave no way to unsubscribe.
    while (!Object.is(shown, getSnapshot())) run((shown = getSnapshot()));

    function update(): void {
      isScheduled = false;
      if (!isSubscribed) return;
      const [earlier, wasAtFault] = [shown, isAtFault];
      try {
        shown = getSnapshot();
        isAtFault = false;
      } catch {
        isAtFault = true;
      }
      if (isAtFault !== wasAtFault || !Object.is(shown, earlier)) tell(run, shown);
    }

    function schedule(): void {
      if (!isScheduled) void Promise.resolve().then(update);
      isScheduled = true;
    }

    const stop = feed.follow({ onStep: batch ? schedule : update });
    snapshots.subscriberCount++;
    // It has been shown what a transaction may yet take back, of which nobody is told.
    if (journal.isInTransaction) schedule();
    return () => {
      if (isSubscribed) snapshots.subscriberCount--;
      isSubscribed = false;
      stop();
    };
  }
  // All who hold a view share it.
  return Object.freeze({ subscribe, getSnapshot });
}
