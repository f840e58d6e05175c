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
  const { room } = host;
  let window: T[] = [];
  let gap = 0;
  return () => {
    while (window.length < size) {
      const value = input.pull();
      if (isDone(value) && mayBeShort && window.length > 0) break;
      if (isNoValue(value)) return value;
      if (gap > 0) gap--;
      else window.push(room.add(value));
    }
    const given = window;
    window = given.slice(step);
    mayBeShort = false;
    gap = step - size;
    return room.handOverAll(given);
  };
}

export function pairwiseStep<T>(host: Host, source: AsyncSource<T>): Stepper<[T, T]> {
  const input = host.open(source);
  const { room } = host;
  let latest: T | typeof DONE = DONE;
  return () => {
    const value = input.pull();
    if (isNoValue(value)) return value;
    const previous = latest;
    latest = value;
    if (!isDone(previous)) return [room.handOver(previous), value];
    room.add(value);
    return AGAIN;
  };
}

export function chunkByStep<T, K>(
  host: Host,
  source: AsyncSource<T>,
  keyOf: ((value: T) => Awaitable<K>) | undefined,
): Stepper<[K, T[]]> {
  const startsRun = runDetector(host.caller);
  const { room } = host;
  let run: { key: K; copyOfKey: K; values: T[] } | undefined;
  const collect = calling(
    host,
    host.open(source),
    keyCallback(host, keyOf),
    (value, key): Step<[K, T[]]> => {
      room.add(value);
      if (!startsRun(key)) {
        run?.values.push(value);
        return AGAIN;
      }
      const ended = run;
      run = { key, copyOfKey: snapshot(host.caller, key), values: [value] };
      if (ended === undefined) return AGAIN;
      // A key function that reuses its array or date has changed the earlier key by now.
      return [ended.key === key ? ended.copyOfKey : ended.key, room.handOverAll(ended.values)];
    },
  );
  return () => {
    const step = collect();
    if (!isDone(step) || run === undefined) return step;
    const { key, values } = run;
    run = undefined;
    return [key, room.handOverAll(values)];
  };
}
