import { checkOneOf, checkPositiveInteger } from '#internal/arguments';
import { AGAIN, isDone, type AsyncSource, type Awaitable, type Step } from '#internal/async';
import { runDetector, snapshot } from '#internal/order';
import { DONE } from '#internal/sync';
import { calling, keyCallback } from '../runtime/callbacks.js';
import { isNoValue, type Host, type Stepper } from '../runtime/host.js';

/** What `windows` does with a source that is shorter than a window: yields nothing, or one short window. */
export type Undersized = 'only-full' | 'allow-partial';

export function windowsStep<T>(
  host: Host,
  source: AsyncSource<T>,
  size: number,
  stepOrUndersized: number | Undersized,
): Stepper<T[]> {
  const input = host.open(source);
  checkPositiveInteger(host.caller, 'size', size);
  const isNamed = typeof stepOrUndersized === 'string';
  if (isNamed)
    checkOneOf(host.caller, 'undersized', stepOrUndersized, ['only-full', 'allow-partial']);
  const step = isNamed ? 1 : stepOrUndersized;
  checkPositiveInteger(host.caller, 'step', step);
  let mayBeShort = stepOrUndersized === 'allow-partial';
  let window: T[] = [];
  let gap = 0;
  return () => {
    while (window.length < size) {
      const value = input.pull();
      if (isDone(value) && mayBeShort && window.length > 0) break;
      if (isNoValue(value)) return value;
      if (gap > 0) gap--;
      else window.push(value);
    }
    const given = window;
    window = given.slice(step);
    mayBeShort = false;
    gap = step - size;
    return given;
  };
}

export function pairwiseStep<T>(host: Host, source: AsyncSource<T>): Stepper<[T, T]> {
  const input = host.open(source);
  let latest: T | typeof DONE = DONE;
  return () => {
    const value = input.pull();
    if (isNoValue(value)) return value;
    const previous = latest;
    latest = value;
    return isDone(previous) ? AGAIN : [previous, value];
  };
}

export function chunkByStep<T, K>(
  host: Host,
  source: AsyncSource<T>,
  keyOf: ((value: T) => Awaitable<K>) | undefined,
): Stepper<[K, T[]]> {
  const startsRun = runDetector(host.caller);
  let run: { key: K; copyOfKey: K; values: T[] } | undefined;
  const collect = calling(
    host.open(source),
    keyCallback(host, keyOf),
    (value, key): Step<[K, T[]]> => {
      if (!startsRun(key)) {
        run?.values.push(value);
        return AGAIN;
      }
      const ended = run;
      run = { key, copyOfKey: snapshot(host.caller, key), values: [value] };
      if (ended === undefined) return AGAIN;
      // A key function that reuses its array or date has changed the earlier key by now.
      return [ended.key === key ? ended.copyOfKey : ended.key, ended.values];
    },
  );
  return () => {
    const step = collect();
    if (!isDone(step) || run === undefined) return step;
    const { key, values } = run;
    run = undefined;
    return [key, values];
  };
}
