import type { ChangeFeed, SourceChange } from '../interfaces/changes.js';

/** Reaches an owner, and not through a proxy. Values come in the order of a walk. */
export interface OwnerAccess<T> {
  readonly all: () => T[];
  readonly range: (index: number, count: number) => T[];
  /** Is called when a watcher comes to need the next change. */
  readonly onFollow?: () => void;
}

interface ChangeSubscription<T> {
  readonly listener: (change: SourceChange<T>) => void;
  /** The number of the first change that it hears of. */
  readonly since: number;
}

/** The listeners of one owner, the changes that they have yet to hear of, and its last snapshot. */
export class Watchers<T> {
  readonly feed: ChangeFeed<T>;
  private readonly access: OwnerAccess<T>;
  private readonly subscriptions = new Set<ChangeSubscription<T>>();
  private snapshot: readonly T[] | undefined = undefined;
  private undelivered: SourceChange<T>[] = [];
  /** Records the splice that is under way, if that is still to do. */
  private recordOpenSplice: (() => void) | undefined = undefined;
  private recordedCount = 0;
  private deliveredCount = 0;
  private isDelivering = false;

  /** `onInterest` is called whenever `isInterested` may have turned true. */
  constructor(access: OwnerAccess<T>, onInterest: () => void) {
    this.access = access;
    this.feed = Object.freeze<ChangeFeed<T>>({
      listen: (listener) => {
        const subscription = { listener, since: this.recordedCount };
        this.subscriptions.add(subscription);
        onInterest();
        return () => void this.subscriptions.delete(subscription);
      },
      getSnapshot: () => {
        onInterest();
        return (this.snapshot ??= Object.freeze(access.all()));
      },
    });
  }

  /** Whether the next change concerns anyone. */
  get isInterested(): boolean {
    return this.subscriptions.size > 0 || this.snapshot !== undefined;
  }

  /**
   * Runs a splice and records it. A subclass's may lead to the next change before it returns, by
   * trimming itself or through a Vue effect on its storage, and is then recorded ahead of that.
   */
  observe(index: number, count: number, addedCount: number, splice: () => void): void {
    this.recordOpenSplice?.();
    const removed = this.access.range(index, count);
    // The values are read back, because a subclass may store something else than it was given.
    this.recordOpenSplice = () => {
      this.record(index, removed, this.access.range(index, addedCount));
    };
    try {
      splice();
      (this.recordOpenSplice as (() => void) | undefined)?.();
    } finally {
      this.recordOpenSplice = undefined;
    }
  }

  /** Takes note of a splice, unless it put back what it took. */
  private record(index: number, removed: readonly T[], added: readonly T[]): void {
    const isSame = (value: T, at: number) => Object.is(value, added[at]);
    if (removed.length === added.length && removed.every(isSame)) return;
    this.snapshot = undefined;
    this.recordedCount++;
    this.undelivered.push(
      Object.freeze({ index, removed: Object.freeze(removed), added: Object.freeze(added) }),
    );
  }

  /** A change that a listener makes waits its turn, so that all hear of the changes in order. */
  deliver(): void {
    if (this.isDelivering) return;
    this.isDelivering = true;
    try {
      while (this.undelivered.length > 0) {
        const changes = this.undelivered;
        this.undelivered = [];
        for (const change of changes) this.announce(change, this.deliveredCount++);
      }
    } finally {
      this.isDelivering = false;
    }
  }

  private announce(change: SourceChange<T>, number: number): void {
    for (const { listener, since } of this.subscriptions) {
      try {
        if (since <= number) listener(change);
      } catch (error) {
        reportUncaught(error);
      }
    }
  }
}

/** Does what an `EventTarget` does with the error of a listener. Node has no `reportError`. */
function reportUncaught(error: unknown): void {
  const rethrow = () => {
    throw error;
  };
  if (typeof reportError === 'function') reportError(error);
  else if (typeof queueMicrotask === 'function') queueMicrotask(rethrow);
  else setTimeout(rethrow);
}
