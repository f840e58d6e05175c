import { checkFunction, checkNonNegativeInteger, checkOptionalBoolean } from '#internal/arguments';
import { checkOptions, checkPositiveInteger } from '#internal/arguments';
import { AGAIN, Fifo, isDone, isWait, type AsyncSource } from '#internal/async';
import { Action, DONE, type Operation } from '#internal/sync';
import { checkLimit } from '../runtime/arguments.js';
import { callback, calling, type IndexedPredicate } from '../runtime/callbacks.js';
import { isNoValue, type Feed, type Host, type Stepper } from '../runtime/host.js';

export type SliceBounds = readonly (number | undefined)[];

/** The options of `takeWhile`. */
export interface TakeWhileOptions {
  /** Also yields the first value that fails the predicate, such as a last page. */
  readonly inclusive?: boolean | undefined;
}

export function takeOperation(count: number): Operation {
  checkLimit('take', 'count', count);
  return { action: Action.Take, limit: count };
}

export function dropOperation(count: number): Operation {
  checkLimit('drop', 'count', count);
  return { action: Action.Drop, limit: count };
}

export function takeWhileOperation<T>(predicate: IndexedPredicate<T>): Operation {
  checkFunction('takeWhile', 'predicate', predicate);
  return { action: Action.TakeWhile, callback: predicate };
}

export function isInclusive(options: TakeWhileOptions | undefined): boolean {
  checkOptions('takeWhile', options, ['inclusive']);
  checkOptionalBoolean('takeWhile', 'inclusive', options?.inclusive);
  return options?.inclusive === true;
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

export function takeWhileInclusiveStep<T>(
  host: Host,
  source: AsyncSource<T>,
  predicate: IndexedPredicate<T>,
): Stepper<T> {
  const input = host.open(source);
  let isTaking = true;
  const take = calling(host, input, callback(host, 'predicate', predicate), (value, passes) => {
    isTaking = Boolean(passes);
    return value;
  });
  return () => (isTaking ? take() : DONE);
}

export function dropWhileStep<T>(
  host: Host,
  source: AsyncSource<T>,
  predicate: IndexedPredicate<T>,
): Stepper<T> {
  const input = host.open(source);
  let isDropping = true;
  const drop = calling(host, input, callback(host, 'predicate', predicate), (value, passes) => {
    isDropping = Boolean(passes);
    return isDropping ? AGAIN : value;
  });
  return () => (isDropping ? drop() : input.pull());
}

export function takeLastStep<T>(host: Host, source: AsyncSource<T>, count: number): Stepper<T> {
  const input = host.open(source);
  checkLimit(host.caller, 'count', count);
  const { room } = host;
  const latest = new Fifo<T>();
  return () => {
    const value = count === 0 ? DONE : input.pull();
    if (isDone(value)) return latest.size > 0 ? room.handOver(latest.shift()) : DONE;
    if (isWait(value)) return value;
    latest.push(room.add(value));
    if (latest.size > count) room.remove(latest.shift());
    return AGAIN;
  };
}

export function dropLastStep<T>(host: Host, source: AsyncSource<T>, count: number): Stepper<T> {
  const input = host.open(source);
  checkLimit(host.caller, 'count', count);
  const { room } = host;
  const latest = new Fifo<T>();
  return () => {
    const value = input.pull();
    if (isNoValue(value)) return value;
    latest.push(room.add(value));
    return latest.size > count ? room.handOver(latest.shift()) : AGAIN;
  };
}
