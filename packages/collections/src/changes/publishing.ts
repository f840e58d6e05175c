import { journal, type Entry } from './journal.js';
import { signalChange } from './vue.js';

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
