import { checkUnchanged, checkValues } from '../failures/checks.js';
import type { OwnerOptionsWithSchemas } from '../interfaces/callbacks.js';
import { tell, type Follower } from './feed.js';
import { journal, type Account, type Entry } from './journal.js';
import { inStep } from './publishing.js';
import { toRule, type OwnerRule } from './rules.js';

/** Reaches an owner, and not through a proxy. */
export interface OwnerAccess<T> {
  /** In the order of a walk. */
  readonly values: () => T[];
  readonly modificationCount: () => number;
}

/** A follower that may hold the owner, since it was not given through a view. */
export interface Recorder<C> extends Follower<C> {
  /** Hears of each change that is for good, before any listener does. It runs no user's code. */
  readonly onCommitted?: (entry: Entry<C>, step: number) => void;
}

export interface Subscription<C> {
  readonly follower: Recorder<C>;
  /** The revision at which it came. It hears of no earlier change. */
  readonly since: number;
}

/**
 * The one place that prepares, applies and publishes the changes of an owner, each as a record `C`
 * that can be inverted. An owner may skip it only while `isFollowed` is false. A subclass seals it,
 * to hide it from Vue.
 */
export abstract class Ledger<T, C> implements Account<C> {
  /** Counts the changes that disturb a walk. */
  modificationCount = 0;
  /** Counts all changes, but for a queue's steps that nobody follows. */
  revision = 0;
  /** How many need to see each change: the followers and the invariant. A queue reads it at each step. */
  private audience = 0;
  private readonly validate: OwnerRule<T> | undefined;
  private readonly invariant: OwnerRule<readonly T[]> | undefined;
  protected readonly subscriptions = new Set<Subscription<C>>();
  /** The changes of each step that followers have yet to hear of. */
  private undelivered: Entry<C>[][] = [];
  private lastStep = 0;
  private isDelivering = false;
  /** What the changes of the call under way have in common. */
  private openCall: Omit<Entry<C>, 'ledger' | 'change' | 'revision'> | undefined = undefined;
  protected readonly access: OwnerAccess<T>;

  constructor(caller: string, access: OwnerAccess<T>, options?: OwnerOptionsWithSchemas<T>) {
    this.validate = toRule(caller, 'validate', options?.validate);
    this.invariant = toRule(caller, 'invariant', options?.invariant);
    if (this.invariant) this.audience++;
    this.access = access;
  }

  /** Whether the next change must go through `commit`. */
  get isFollowed(): boolean {
    return this.audience > 0 || journal.entries !== undefined;
  }

  admit(caller: string, value: T): void {
    const { validate } = this;
    if (validate !== undefined) validate(caller, value);
  }

  /** Copies the values, and stops reading at the first that is refused. */
  admitAll(caller: string, values: Iterable<T>): T[] {
    checkValues(caller, values);
    if (this.validate === undefined) return Array.from(values);
    return Array.from(values, (value) => {
      this.admit(caller, value);
      return value;
    });
  }

  /** Shows the invariant, if there is one, the new array that `content` makes. */
  checkInvariant(caller: string, content: () => T[] = this.access.values): void {
    const { invariant, revision } = this;
    invariant?.(caller, Object.freeze(content()));
    checkUnchanged(caller, this.revision === revision);
  }

  /**
   * Runs `write`, which changes the owner and calls `record`, if the invariant agrees to the
   * `outcome`. A transaction asks the invariant at its end instead.
   */
  commit(owner: object, caller: string, outcome: () => T[], write: () => void): void {
    for (const { follower } of this.subscriptions) follower.onPrepare?.(caller);
    if (!journal.isInTransaction) this.checkInvariant(caller, outcome);
    inStep(() => {
      // A subclass's splice may lead to the next change, which is then part of the same call.
      const outer = this.openCall;
      const modificationCount = this.access.modificationCount();
      this.openCall ??= { owner, call: this.revision, modificationCount };
      try {
        write();
      } finally {
        this.openCall = outer;
      }
    });
  }

  protected record(change: C): void {
    const { owner, call, modificationCount } = this.openCall as Entry<C>;
    const revision = this.revision++;
    journal.entries?.push({ ledger: this, owner, change, revision, call, modificationCount });
    for (const { follower } of this.subscriptions) follower.onApplied?.(change);
  }

  /** Lets the walks go on that expect this count, once all changes since have been taken back. */
  resumeWalks(modificationCount: number): void {
    this.modificationCount += modificationCount - this.access.modificationCount();
  }

  /** Tells it of each change from now on. Returns how to take it off again. */
  addFollower(follower: Recorder<C>): () => void {
    const subscription = { follower, since: this.revision };
    this.subscriptions.add(subscription);
    this.audience++;
    return () => {
      if (this.subscriptions.delete(subscription)) this.audience--;
    };
  }

  enqueue(entry: Entry<C>, step: number): void {
    for (const { follower, since } of this.subscriptions) {
      if (since <= entry.revision) follower.onCommitted?.(entry, step);
    }
    if (step === this.lastStep) this.undelivered.at(-1)?.push(entry);
    else if (this.undelivered.length === 0) this.undelivered = [[entry]];
    else this.undelivered.push([entry]);
    this.lastStep = step;
  }

  /** A change that a listener makes waits its turn, so that all hear of the changes in order. */
  deliver(): void {
    if (this.isDelivering) return;
    this.isDelivering = true;
    try {
      while (this.undelivered.length > 0) {
        const steps = this.undelivered;
        this.undelivered = [];
        for (const entries of steps) this.announce(entries);
      }
    } finally {
      this.isDelivering = false;
    }
  }

  private announce(entries: readonly Entry<C>[]): void {
    const { revision } = entries[entries.length - 1] as Entry<C>;
    for (const { follower, since } of this.subscriptions) {
      if (since > revision) continue;
      const { onStep, onPublished } = follower;
      if (onStep) tell(onStep, undefined);
      if (onPublished === undefined) continue;
      const news = entries.filter((entry) => since <= entry.revision);
      tell(
        onPublished,
        news.map((entry) => entry.change),
      );
    }
  }
}
