/** A change that has been applied to an owner. */
export interface Entry<C = unknown> {
  readonly ledger: Account<C>;
  /** The owner as it was called, which may be a proxy. */
  readonly owner: object;
  readonly change: C;
  /** The ledger's revision before the change. */
  readonly revision: number;
  /** The ledger's revision before the call, which the changes of one call thus share. */
  readonly call: number;
  /** What a walk that began before the call expects. */
  readonly modificationCount: number;
}

/** What the journal needs of a ledger, which may be of another copy of this package. */
export interface Account<C = unknown> {
  /** Takes back the changes of one call, given in the order that they were made, but for splices. */
  revert?(owner: object, changes: readonly C[]): void;
  resumeWalks(modificationCount: number): void;
  checkInvariant(caller: string): void;
  /** Queues a change that is now for good. */
  enqueue(entry: Entry<C>, step: number): void;
  deliver(): void;
}

interface Journal {
  /** The changes of the step under way, which is the outermost call or transaction. */
  entries: Entry[] | undefined;
  isInTransaction: boolean;
  stepCount: number;
}

/** All copies of this package share it. The number in the key changes with the shapes above. */
export const journal: Journal = /* @__PURE__ */ sharedJournal();

function sharedJournal(): Journal {
  const key = Symbol.for('@x/collections/journal/1');
  const value: Journal = { entries: undefined, isInTransaction: false, stepCount: 0 };
  // It fails if another copy came first, or if the global object is frozen.
  Reflect.defineProperty(globalThis, key, { value });
  return (globalThis as { [key]?: Journal })[key] ?? value;
}
