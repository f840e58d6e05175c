import { signalChange } from './vue.js';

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
  /** Takes back the changes of one call, given in the order that they were made. */
  revert(owner: object, changes: readonly C[]): void;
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

/** Runs `body` as part of the step under way, or as a step of its own that it then publishes. */
export function inStep<R>(body: (entries: Entry[]) => R): R {
  if (journal.entries !== undefined) return body(journal.entries);
  const entries: Entry[] = (journal.entries = []);
  try {
    return body(entries);
  } finally {
    journal.entries = undefined;
    publish(entries);
  }
}

/** All changes are queued before anyone hears, so that a listener's own changes come after them. */
function publish(entries: readonly Entry[]): void {
  const step = ++journal.stepCount;
  for (const entry of entries) entry.ledger.enqueue(entry, step);
  // An owner that was changed both directly and through a proxy counts twice.
  const changed =
    entries.length > 1
      ? [...new Map(entries.map((entry) => [entry.owner, entry])).values()]
      : entries;
  const errors: unknown[] = [];
  for (const { owner } of changed) {
    try {
      signalChange(owner);
    } catch (error) {
      errors.push(error);
    }
  }
  for (const { ledger } of changed) ledger.deliver();
  if (errors.length > 0) throw errors[0];
}
