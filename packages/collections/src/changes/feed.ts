// How the functions that watch a source reach its changes, also from another copy of this package.
// A feed is frozen, and nothing in it leads to a mutator, so a view may hand it out.
import type { Edit, SourceChange } from '../interfaces/changes.js';

export interface Follower<C> {
  /** Is called before a change, and throws to refuse it. */
  readonly onPrepare?: ((caller: string) => void) | undefined;
  /** Hears of each change at once, also of one that takes another back. It runs no user's code. */
  readonly onApplied?: ((change: C) => void) | undefined;
  /** Hears of the changes of a call or transaction, after its end. */
  readonly onPublished?: ((changes: readonly C[]) => void) | undefined;
  /** Is called at the same time, and spares the copies of the changes. */
  readonly onStep?: (() => void) | undefined;
}

interface BaseFeed<V, C> {
  readonly read: () => V;
  /** Changes whenever `read` may have. An owner's does so only while it is followed. */
  readonly revision: () => number;
  /** Returns how to stop following. */
  readonly follow: (follower: Follower<C>) => () => void;
}

/** All that a sequence or a stack of the release before transactions gives, and all that it asks for. */
export interface ReleasedFeed<T> {
  readonly kind?: undefined;
  readonly listen: (listener: (change: SourceChange<T>) => void) => () => void;
  readonly getSnapshot: () => readonly T[];
}

/** Of a sequence or a stack. */
export interface SpliceFeed<T>
  extends BaseFeed<T[], SourceChange<T>>, Omit<ReleasedFeed<T>, 'kind'> {
  readonly kind: 'splices';
}

/** What happened under one key. `order` names the entry, and rises along a walk. */
export interface KeyedChange<T> {
  readonly type: 'insert' | 'remove' | 'replace';
  readonly key: unknown;
  readonly order: number;
  /** A small number that no other entry has meanwhile. It stays while anyone follows `onApplied`. */
  readonly slot: number;
  /** The value that came, or the one that was removed. */
  readonly value: T;
  /** The value that was replaced, and otherwise `value` again. */
  readonly previous: T;
}

export interface KeyedFeed<T> extends BaseFeed<T[], KeyedChange<T>> {
  readonly kind: 'keyed';
  /** The last entries, at most so many, as the insertions that would make them. */
  readonly lastEntries: (count: number) => KeyedChange<T>[];
}

/** Of a live source. Only `onStep` is called, for each step that may have changed it. */
export interface LiveFeed<T> extends BaseFeed<T[], unknown> {
  readonly kind: 'live';
  readonly onEdits: (listener: (edits: readonly Edit<T>[]) => void) => () => void;
}

/** Of a live value or a history. Only `onStep` is called. */
export interface ValueFeed<V> extends Omit<BaseFeed<V, unknown>, 'revision'> {
  readonly kind: 'value';
}

export type OwnerFeed<T> = SpliceFeed<T> | KeyedFeed<T>;
export type Feed<T> = OwnerFeed<T> | LiveFeed<T> | ValueFeed<T>;

/** A `ReleasedFeed` is sought under the second name, which only what can serve as one thus has. */
interface Watchable<T> {
  $feed?(): Feed<T> | ReleasedFeed<T> | undefined;
  $changeFeed?(): SpliceFeed<T> | ReleasedFeed<T> | undefined;
}

/** Finds the feed of something that can be watched, or of what is behind a view. */
export function feedOf<T>(source: unknown): Feed<T> | ReleasedFeed<T> | undefined {
  return (source as Watchable<T> | null | undefined)?.$feed?.() ?? changeFeedOf(source);
}

/** Finds the feed of a sequence or a stack, or of the one behind a view. */
export function changeFeedOf<T>(source: unknown): SpliceFeed<T> | ReleasedFeed<T> | undefined {
  return (source as Watchable<T> | null | undefined)?.$changeFeed?.();
}

/** Finds a feed, and refuses one that tells too little for edits and live views. */
export function currentFeedOf<T>(caller: string, source: unknown): Feed<T> | undefined {
  const feed = feedOf<T>(source);
  if (feed === undefined || feed.kind !== undefined) return feed;
  throw new TypeError(`${caller}: source comes from an older @x/collections; update that copy`);
}

/** Calls a listener, and does with its error what an `EventTarget` does. */
export function tell<N>(listener: (news: N) => void, news: N): void {
  try {
    listener(news);
  } catch (error) {
    const rethrow = () => {
      throw error;
    };
    // Node has no `reportError`.
    if (typeof reportError === 'function') reportError(error);
    else if (typeof queueMicrotask === 'function') queueMicrotask(rethrow);
    else setTimeout(rethrow);
  }
}
