import type { Feed, OwnerFeed } from '../changes/feed.js';
import { journal } from '../changes/journal.js';
import { areSame } from '../changes/splice-ledger.js';

interface Taken {
  readonly value: unknown;
  readonly revision: number;
}

/** Keeps what a feed last gave, and gives the same object for as long as the content is the same. */
export class Snapshots {
  /** How many subscribers its stores have. Without any, it lets go of values that have left an owner. */
  subscriberCount = 0;
  private readonly feed: Feed<unknown>;
  /** The latest outside a transaction, to come back to if that fails. */
  private settled: Taken | undefined = undefined;
  private latest: Taken | undefined = undefined;
  private stopFollowing: (() => void) | undefined = undefined;

  constructor(feed: Feed<unknown>) {
    this.feed = feed;
  }

  get(): unknown {
    const { feed } = this;
    if (feed.kind === 'value') return feed.read();
    // An owner's revision counts only while it is followed. A live source must not be held by it.
    if (feed.kind !== 'live') {
      this.stopFollowing ??= feed.follow({ onPublished: ({ length }) => this.letGo(feed, length) });
    }
    const revision = feed.revision();
    if (this.latest?.revision !== revision) {
      const values = feed.read();
      const isSame = (taken?: Taken) => taken && areSame(taken.value as unknown[], values);
      const same = (
        this.latest === this.settled ? [this.latest] : [this.settled, this.latest]
      ).find(isSame);
      this.latest = { value: same?.value ?? Object.freeze(values), revision };
    }
    if (!journal.isInTransaction) this.settled = this.latest;
    return this.latest.value;
  }

  /** Several changes may have cancelled out, and the snapshot then stays. */
  private letGo(feed: OwnerFeed<unknown>, changeCount: number): void {
    const { settled } = this;
    if (this.subscriberCount > 0 || this.latest?.revision === feed.revision()) return;
    if (changeCount > 1 && settled && this.get() === settled.value) return;
    this.stopFollowing?.();
    this.settled = this.latest = this.stopFollowing = undefined;
  }
}
