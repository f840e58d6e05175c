import type { IteratorSource } from '@x/iterators';
import { isWait, WAIT, type AsyncSource } from '#internal/async';
import { DONE, isPlainArray } from '#internal/sync';
import { openAll, opener } from './arguments.js';
import { isNoValue, type Feed, type Host, type Pulled, type Room, type Stepper } from './host.js';

/** The work before the first value. As a generator it keeps its place while it waits. */
export type Preparation<Result> = Generator<typeof WAIT, Result, undefined>;

/** Finishes a preparation at the first step, and goes on with the stepper made from its result. */
export function prepared<Result, T>(
  preparation: Preparation<Result>,
  begin: (result: Result) => Stepper<T>,
): Stepper<T> {
  let step: Stepper<T> | undefined;
  return () => {
    if (step === undefined) {
      const progress = preparation.next();
      if (!progress.done) return WAIT;
      step = begin(progress.value);
    }
    return step();
  };
}

/** Repeats a call until it no longer says `WAIT`. */
export function* awaited<T>(call: () => T | typeof WAIT): Preparation<T> {
  let result;
  while (isWait((result = call()))) yield WAIT;
  return result;
}

/** Reads up to `limit` values. */
export function* gather<T>(next: () => Pulled<T>, limit = Infinity): Preparation<T[]> {
  const values: T[] = [];
  while (values.length < limit) {
    const value = next();
    if (!isNoValue(value)) values.push(value);
    else if (value === WAIT) yield WAIT;
    else break;
  }
  return values;
}

/** Gives the values from last to first, and lets go of each. */
export function popping<T>(room: Room, values: T[]): Stepper<T> {
  return () => (values.length > 0 ? room.handOver(values.pop() as T) : DONE);
}

/**
 * Opens a source of sources. The members of an array are known without a pull, so they are checked at
 * once and closed like arguments; any other source is read at the first step.
 */
export function withSources<T, Out>(
  host: Host,
  sources: AsyncSource<AsyncSource<T>>,
  begin: (inputs: Feed<T>[]) => Stepper<Out>,
): Stepper<Out> {
  const members = sources as IteratorSource<AsyncSource<T>>;
  if (isPlainArray(members)) return begin(openAll(host, members));
  const outer = host.open(sources, 'sources');
  const open = opener<T>(host);
  const openNext = () => {
    const source = outer.pull();
    return isNoValue(source) ? source : open(source);
  };
  return prepared(gather(openNext), begin);
}
