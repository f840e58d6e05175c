import { checkFunction, tagOf } from '#internal/arguments';
import { checkSynchronous } from '../failures/checks.js';
import { tell } from './feed.js';
import { journal, type Account, type Entry } from './journal.js';
import { inStep } from './publishing.js';
import { callsOf, revertCall } from './reverting.js';
import { signalRollback } from './vue.js';

/**
 * Runs `body` and returns its result. All owners that it changes, change together or not at all. It
 * costs by what changed, not by the sizes.
 *
 * Reads inside see the changes so far. Each changed owner's `invariant` is asked once, at the end of
 * the outermost transaction, and listeners hear after that. A transaction inside another undoes only
 * its own part if it fails.
 *
 * @throws whatever `body` or an invariant throws, and `TypeError` if `body` returns a promise. Every
 * owner is then as it was, and nobody has heard. If the splice of a subclass refuses to be undone,
 * that owner stays changed, and an `AggregateError` holds both errors.
 *
 * @example
 * ```ts
 * const todo = new ListSequence(['ship']);
 * const done = new ListSequence<string>([], { validate: (task) => task !== 'ship' });
 * transaction(() => done.append(todo.remove(0))); // throws TypeError
 * todo.toArray(); // => ['ship']
 * ```
 */
export function transaction<R>(body: () => R): R {
  checkFunction('transaction', 'body', body);
  // What follows its first `await` would run later, outside the transaction.
  if (tagOf(body) === 'AsyncFunction') {
    throw new TypeError('transaction: body must be synchronous, got an async function');
  }
  const restored = new Set<object>();
  try {
    return inStep((entries) => attempt(body, entries, restored));
  } finally {
    for (const owner of restored) tell(signalRollback, owner);
  }
}

/** Adds the owners that it had to restore to `restored`. */
function attempt<R>(body: () => R, entries: Entry[], restored: Set<object>): R {
  const start = entries.length;
  const isInner = journal.isInTransaction;
  journal.isInTransaction = true;
  try {
    const result = checkSynchronous('transaction', 'body', body());
    if (!isInner) checkInvariants(entries, start);
    return result;
  } catch (error) {
    for (const { owner } of entries.slice(start)) restored.add(owner);
    const failures = rollBack(entries, start);
    if (failures.length === 0) throw error;
    const message = 'transaction: it failed, and a collection refused to be restored';
    throw new AggregateError([error, ...failures], message, { cause: error });
  } finally {
    journal.isInTransaction = isInner;
  }
}

/** An invariant may change another owner, whose own is then due. */
function checkInvariants(entries: readonly Entry[], start: number): void {
  while (start < entries.length) {
    const ledgers = new Set<Account>();
    for (; start < entries.length; start++) ledgers.add((entries[start] as Entry).ledger);
    for (const ledger of ledgers) ledger.checkInvariant('transaction');
  }
}

/** Returns the errors of the owners that it could not restore, whose entries stay to be published. */
function rollBack(entries: Entry[], start: number): unknown[] {
  const made = entries.slice(start);
  const failures = new Map<Account, unknown>();
  for (const call of callsOf(made).reverse()) {
    try {
      if (!failures.has(call.ledger)) revertCall(call, entries, () => true);
    } catch (error) {
      failures.set(call.ledger, error);
    }
  }
  for (const { ledger, modificationCount } of made.reverse()) {
    if (!failures.has(ledger)) ledger.resumeWalks(modificationCount);
  }
  for (const entry of entries.splice(start)) if (failures.has(entry.ledger)) entries.push(entry);
  return [...failures.values()];
}
