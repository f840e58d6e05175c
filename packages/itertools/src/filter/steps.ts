import { checkFunction } from '#internal/arguments';
import { AGAIN, type AsyncSource } from '#internal/async';
import { runDetector } from '#internal/order';
import { Action, DONE, type Operation } from '#internal/sync';
import { openBoth } from '../runtime/arguments.js';
import { calling, keyCallback, type IndexedPredicate } from '../runtime/callbacks.js';
import type { Host, Stepper } from '../runtime/host.js';

type Key<T> = ((value: T) => unknown) | undefined;

export function compressStep<T>(
  host: Host,
  source: AsyncSource<T>,
  selectors: AsyncSource<unknown>,
): Stepper<T> {
  const [values, choices] = openBoth(host, source, selectors, ['source', 'selectors']);
  return calling(
    host,
    values,
    () => choices.pull(),
    (value, choice) => (choice === DONE ? DONE : choice ? value : AGAIN),
  );
}

export function dedupeStep<T>(host: Host, source: AsyncSource<T>, key: Key<T>): Stepper<T> {
  const startsRun = runDetector(host.caller);
  return calling(host, host.open(source), keyCallback(host, key), (value, found) =>
    startsRun(found) ? value : AGAIN,
  );
}

export function filterOperation<T>(predicate: IndexedPredicate<T>): Operation {
  checkFunction('filter', 'predicate', predicate);
  return { action: Action.Filter, callback: predicate };
}

/** Tells of each key whether it is new, as a `Set` sees it. */
export function uniqueDetector(): (key: unknown) => boolean {
  const seen = new Set();
  return (key) => seen.size < seen.add(key).size;
}
