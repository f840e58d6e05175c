import { checkNonNegativeInteger, checkPositiveInteger } from '#internal/arguments';
import { AGAIN, type AsyncSource } from '#internal/async';
import { DONE } from '#internal/pull';
import { checkLimit } from '../runtime/arguments.js';
import { callback, calling, type Predicate } from '../runtime/callbacks.js';
import { isNoValue, type Feed, type Host, type Stepper } from '../runtime/host.js';

export type SliceBounds = readonly (number | undefined)[];

export function takeStep<T>(host: Host, source: AsyncSource<T>, count: number): Stepper<T> {
  const input = host.open(source);
  checkLimit(host.caller, 'count', count);
  return striding(input, 0, count, 1);
}

export function dropStep<T>(host: Host, source: AsyncSource<T>, count: number): Stepper<T> {
  const input = host.open(source);
  checkLimit(host.caller, 'count', count);
  // Like the native `drop(Infinity)`, this reads the source to its end.
  return striding(input, Math.min(count, Number.MAX_VALUE), Infinity, 1);
}

export function nthStep<T>(host: Host, source: AsyncSource<T>, index: number): Stepper<T> {
  const input = host.open(source);
  checkNonNegativeInteger(host.caller, 'index', index);
  return striding(input, index, index + 1, 1);
}

export function sliceStep<T>(host: Host, source: AsyncSource<T>, bounds: SliceBounds): Stepper<T> {
  const input = host.open(source);
  const [start = 0, stop = Infinity, step = 1] = bounds.length === 1 ? [0, bounds[0]] : bounds;
  checkNonNegativeInteger(host.caller, 'start', start);
  checkLimit(host.caller, 'stop', stop);
  checkPositiveInteger(host.caller, 'step', step);
  return striding(input, start, stop, step);
}

/** Ends at the step after its last value, so that the source is still open while that value is used. */
function striding<T>(input: Feed<T>, start: number, stop: number, step: number): Stepper<T> {
  let index = 0;
  let wanted = start;
  return () => {
    if (wanted >= stop) return DONE;
    const value = input.pull();
    if (isNoValue(value)) return value;
    if (index++ < wanted) return AGAIN;
    wanted += step;
    return value;
  };
}

export function takeWhileStep<T>(
  host: Host,
  source: AsyncSource<T>,
  predicate: Predicate<T>,
): Stepper<T> {
  const input = host.open(source);
  const test = callback(host, 'predicate', predicate);
  return calling(input, test, (value, passes) => (passes ? value : DONE));
}

export function dropWhileStep<T>(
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
