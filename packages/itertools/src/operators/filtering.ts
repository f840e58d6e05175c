import { AGAIN, type AsyncSource } from '#internal/async';
import { DONE } from '#internal/pull';
import { runDetector } from '../order/keys.js';
import { openBoth } from './arguments.js';
import { callback, calling, keyCallback, type Predicate } from './callbacks.js';
import type { Host, Stepper } from './host.js';

type Key<T> = ((value: T) => unknown) | undefined;

export function takingWhile<T>(
  host: Host,
  source: AsyncSource<T>,
  predicate: Predicate<T>,
): Stepper<T> {
  const input = host.open(source);
  const test = callback(host, 'predicate', predicate);
  return calling(input, test, (value, passes) => (passes ? value : DONE));
}

export function droppingWhile<T>(
  host: Host,
  source: AsyncSource<T>,
  predicate: Predicate<T>,
): Stepper<T> {
  const input = host.open(source);
  let isDropping = true;
  const drop = calling(input, callback(host, 'predicate', predicate), (value, passes) => {
    isDropping = Boolean(passes);
    return isDropping ? AGAIN : value;
  });
  return () => (isDropping ? drop() : input.pull());
}

export function compressing<T>(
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

export function keepingUnique<T>(host: Host, source: AsyncSource<T>, key: Key<T>): Stepper<T> {
  const seen = new Set();
  return calling(host.open(source), keyCallback(host, key), (value, found) =>
    seen.size < seen.add(found).size ? value : AGAIN,
  );
}

export function deduping<T>(host: Host, source: AsyncSource<T>, key: Key<T>): Stepper<T> {
  const startsRun = runDetector(host.caller);
  return calling(host.open(source), keyCallback(host, key), (value, found) =>
    startsRun(found) ? value : AGAIN,
  );
}
