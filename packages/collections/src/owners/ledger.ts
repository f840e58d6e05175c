import { checkUnchanged, checkValues } from '../failures/checks.js';
import type { OwnerOptionsWithSchemas } from '../interfaces/callbacks.js';
import type { ChangeFeed } from '../interfaces/changes.js';
import { signalChange } from '../changes/vue.js';
import { toRule, type OwnerRule } from './rules.js';
import { Watchers, type OwnerAccess } from './watchers.js';

/** `count` values from `index` on are to be replaced with `values`. */
export interface PlannedSplice<T> {
  readonly index: number;
  readonly count: number;
  readonly values: readonly T[];
}

/**
 * What a sequence or stack lets in, how often it has changed, and who hears of that. It is sealed, to
 * hide it from Vue.
 */
export class Ledger<T> {
  /** Counts the changes that disturb a walk. */
  modificationCount = 0;
  /** Counts the splices of a sequence and all that are followed, replacements too. */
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
   * Runs `splice` if the invariant agrees, and makes it known to the watchers, and to Vue through
   * `owner`, which may be a proxy. `index` and `values` are in the order of a walk.
   */
  follow(
    owner: object,
    caller: string,
    { index, count, values }: PlannedSplice<T>,
    splice: () => void,
  ): void {
    const { revision } = this;
    this.admitContent(caller, () => {
      const before = this.access.all();
      return before.slice(0, index).concat(values, before.slice(index + count));
    });
    checkUnchanged(caller, this.revision === revision);
    if (this.watchers?.isInterested) this.watchers.observe(index, count, values.length, splice);
    else {
      this.isFollowed = this.invariant !== undefined;
      splice();
    }
    this.revision++;
    try {
      signalChange(owner);
    } finally {
      this.watchers?.deliver();
    }
  }

  changeFeed(): ChangeFeed<T> {
    this.watchers ??= new Watchers(this.access, () => {
      this.isFollowed = true;
      this.access.onFollow?.();
    });
    return this.watchers.feed;
  }
}
