import { checkUnchanged, checkValues } from '../failures/checks.js';
import type { OwnerOptionsWithSchemas } from '../interfaces/callbacks.js';
import type { ChangeFeed } from '../interfaces/changes.js';
import { signalChange } from './reactivity.js';
import { toRule, type OwnerRule } from './rules.js';
import { Watchers } from './watchers.js';

/** Reaches an owner, and not through a proxy. Values come in the order of a walk. */
interface OwnerAccess<T> {
  readonly all: () => T[];
  readonly range: (index: number, count: number) => T[];
  /** Is called when a watcher sets `isFollowed`. */
  readonly onFollow?: () => void;
}

/**
 * What a sequence or stack lets in, how often it has changed, and who hears of that. A splice that is
 * followed stands between `prepare` and `conclude`. It is sealed, to hide it from Vue.
 */
export class Ledger<T> {
  /** Counts the changes that disturb a walk. */
  modificationCount = 0;
  /** Counts all changes that were concluded, replacements too. */
  revision = 0;
  /** Whether an invariant or a watcher may need to see the next change. */
  isFollowed: boolean;
  private readonly validate: OwnerRule<T> | undefined;
  private readonly invariant: OwnerRule<readonly T[]> | undefined;
  private readonly access: OwnerAccess<T>;
  private watchers: Watchers<T> | undefined = undefined;

  constructor(caller: string, access: OwnerAccess<T>, options?: OwnerOptionsWithSchemas<T>) {
    this.validate = toRule(caller, 'validate', options?.validate);
    this.invariant = toRule(caller, 'invariant', options?.invariant);
    this.isFollowed = this.invariant !== undefined;
    this.access = access;
    Object.seal(this);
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
  admitContent(caller: string, content: () => T[]): void {
    this.invariant?.(caller, Object.freeze(content()));
  }

  /**
   * Asks the invariant about a splice, given in the order of a walk. Returns the values that it will
   * remove, if anyone is watching.
   */
  prepare(caller: string, index: number, count: number, values: readonly T[]): T[] | undefined {
    const { revision, access } = this;
    this.admitContent(caller, () => {
      const before = access.all();
      return before.slice(0, index).concat(values, before.slice(index + count));
    });
    checkUnchanged(caller, this.revision === revision);
    if (this.watchers?.isInterested) return access.range(index, count);
    this.isFollowed = this.invariant !== undefined;
    return undefined;
  }

  /** Makes a splice known, to Vue through `owner`, which may be a proxy, and to the watchers. */
  conclude(owner: object, index: number, removed: T[] | undefined, addedCount: number): void {
    this.revision++;
    if (removed === undefined) signalChange(owner);
    else this.publish(owner, index, removed, addedCount);
  }

  private publish(owner: object, index: number, removed: T[], addedCount: number): void {
    const watchers = this.watchers as Watchers<T>;
    // The values are read back, because a subclass may store something else than it was given.
    watchers.record(index, removed, this.access.range(index, addedCount));
    try {
      signalChange(owner);
    } finally {
      watchers.deliver();
    }
  }

  changeFeed(): ChangeFeed<T> {
    this.watchers ??= new Watchers(this.access.all, () => {
      this.isFollowed = true;
      this.access.onFollow?.();
    });
    return this.watchers.feed;
  }
}
