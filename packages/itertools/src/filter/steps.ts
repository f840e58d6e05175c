import { AGAIN, type AsyncSource } from '#internal/async';
import { DONE } from '#internal/pull';
import { openBoth } from '../runtime/arguments.js';
import { calling, keyCallback } from '../runtime/callbacks.js';
import type { Host, Stepper } from '../runtime/host.js';
import { runDetector } from '../runtime/keys.js';

type Key<T> = ((value: T) => unknown) | undefined;

export function compressStep<T>(
  host: Host,
  source: AsyncSource<T>,
  selectors: AsyncSource<unknown>,
): Stepper<T> {
  const [values, choices] = openBoth(host, source, selectors, ['source', 'selectors']);
  return calling(
    values,
    () => choices.pull(),
    (value, choice) => (choice === DONE ? DONE : choice ? value : AGAIN),
  );
}

export function uniqueStep<T>(host: Host, source: AsyncSource<T>, key: Key<T>): Stepper<T> {
  const seen = new Set();
  return calling(host.open(source), keyCallback(host, key), (value, found) =>
    seen.size < seen.add(found).size ? value : AGAIN,
  );
}

export function dedupeStep<T>(host: Host, source: AsyncSource<T>, key: Key<T>): Stepper<T> {
  const startsRun = runDetector(host.caller);
  return calling(host.open(source), keyCallback(host, key), (value, found) =>
    startsRun(found) ? value : AGAIN,
  );
}
