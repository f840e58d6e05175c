import type { OwnerOptionsWithSchemas } from '../interfaces/callbacks.js';
import type { SourceChange } from '../interfaces/changes.js';
import { tell, type SpliceFeed } from './feed.js';
import { Ledger, type OwnerAccess } from './ledger.js';

/** Indexes and values are in the order of a walk, so on a stack from the top down. */
export interface SpliceAccess<T> extends OwnerAccess<T> {
  readonly range: (index: number, count: number) => T[];
  /** Changes the storage of `owner`, which may be a proxy. */
  readonly splice: (owner: object, index: number, count: number, values: readonly T[]) => void;
}

/** `count` values from `index` on are to be replaced with `values`. */
export interface PlannedSplice<T> {
  readonly index: number;
  readonly count: number;
  readonly values: readonly T[];
  /** By default, a splice disturbs walks if it changes the size. */
  readonly disturbsWalks?: boolean;
}

/** The ledger of a sequence or a stack, whose changes are splices. `revertSplices` takes them back. */
export class SpliceLedger<T> extends Ledger<T, SourceChange<T>> {
  declare readonly access: SpliceAccess<T>;
  private snapshot: readonly T[] | undefined = undefined;
  private madeFeed: SpliceFeed<T> | undefined = undefined;
  /** Records the splice that is under way, if that is still to do. */
  private recordOpenSplice: (() => void) | undefined = undefined;

  constructor(
    caller: string,
    options: OwnerOptionsWithSchemas<T> | undefined,
    access: SpliceAccess<T>,
  ) {
    super(caller, access, options);
    Object.seal(this);
  }

  /**
   * Commits a splice. A subclass's may lead to the next change before it returns, by trimming itself
   * or through a Vue effect on its storage, and is then recorded ahead of that.
   */
  splice(
    owner: object,
    caller: string,
    { index, count, values, disturbsWalks = count !== values.length }: PlannedSplice<T>,
    write = () => this.access.splice(owner, index, count, values),
  ): void {
    const { access } = this;
    const outcome = () => {
      const before = access.values();
      return before.slice(0, index).concat(values, before.slice(index + count));
    };
    this.commit(owner, caller, outcome, () => {
      this.recordOpenSplice?.();
      const removed = Object.freeze(access.range(index, count));
      this.recordOpenSplice = () => {
        // The values are read back, because a subclass may store something else than it was given.
        const added = Object.freeze(access.range(index, values.length));
        if (!areSame(removed, added)) this.record(Object.freeze({ index, removed, added }));
      };
      try {
        write();
        if (disturbsWalks) this.modificationCount++;
        (this.recordOpenSplice as (() => void) | undefined)?.();
      } finally {
        this.recordOpenSplice = undefined;
      }
    });
  }

  feed(): SpliceFeed<T> {
    return (this.madeFeed ??= Object.freeze<SpliceFeed<T>>({
      kind: 'splices',
      read: this.access.values,
      revision: () => this.revision,
      follow: ({ onPrepare, onApplied, onPublished, onStep }) =>
        this.addFollower({ onPrepare, onApplied, onPublished, onStep }),
      listen: (listener) => this.listen(listener),
      getSnapshot: () => this.snapshot ?? this.takeSnapshot(),
    }));
  }

  private listen(listener: (change: SourceChange<T>) => void): () => void {
    let isListening = true;
    const stop = this.addFollower({
      onPublished(changes) {
        for (const change of changes) if (isListening) tell(listener, change);
      },
    });
    return () => {
      isListening = false;
      stop();
    };
  }

  private takeSnapshot(): readonly T[] {
    const stop = this.addFollower({
      onApplied: () => {
        this.snapshot = undefined;
        stop();
      },
    });
    return (this.snapshot = Object.freeze(this.access.values()));
  }
}

export function areSame(values: readonly unknown[], others: readonly unknown[]): boolean {
  return (
    values.length === others.length && values.every((value, at) => Object.is(value, others[at]))
  );
}
