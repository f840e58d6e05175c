import { checkOptions } from '#internal/arguments';
import { realTimers, WAIT } from '#internal/async';
import type { AsyncSource, Awaitable, ClosableAsyncIterator, Failure } from '#internal/async';
import { BATCH_OPTIONS, BatchFiller, type BatchOptions } from '../group/batched-steps.js';
import { run, type AsyncHost } from '../runtime/async-host.js';
import type { Feed, Stepper } from '../runtime/host.js';
import { Alarm, checkDelay, now } from './time.js';

/** The options of the async {@link batched}. */
export interface BatchedOptions<T = unknown> extends BatchOptions<T, Awaitable<number>> {
  /** Milliseconds after its first value at which a batch is yielded, however short. */
  readonly maxWait?: number | undefined;
}

function timedBatchedStep<T>(
  host: AsyncHost,
  input: Feed<T>,
  fillerOf: (input: Feed<T>) => BatchFiller<T>,
  maxWait: number,
): Stepper<T[]> {
  /** When the batch got its first value. A source with values at hand may work long before it waits. */
  let startedAt: number | undefined;
  const filler: BatchFiller<T> = fillerOf({
    pull() {
      if (filler.batch.length > 0) startedAt ??= now();
      return input.pull();
    },
  });
  let isDue = false;
  let failure: Failure | undefined;
  const alarm = new Alarm(() => {
    isDue = true;
    host.wake();
  });
  const timeLeft = () => (startedAt === undefined ? maxWait : maxWait - (now() - startedAt));
  const fill = () => {
    try {
      if (failure) return;
      if (filler.fill()) isDue = true;
      else if (filler.batch.length > 0 && !isDue) alarm.start(timeLeft());
    } catch (error) {
      failure = { error };
    }
  };
  // A short batch leaves a pull behind, whose value begins the next batch even if nobody waits.
  host.onWake(fill);
  // A fake clock would run on during a real pause.
  if (!realTimers.areReplaced()) host.pace();
  host.onClose(() => alarm.cancel());
  return () => {
    fill();
    if (failure && !isDue) throw failure.error;
    if (!isDue) return WAIT;
    isDue = false;
    startedAt = undefined;
    alarm.cancel();
    return filler.take();
  };
}

/**
 * Yields the values in fresh arrays of `size`; the last may be shorter. It buffers one batch. With
 * `weight`, a batch also ends before the value that would take it past `maxWeight`, which is held.
 *
 * With `maxWait` it also yields a short batch that many milliseconds after the batch's first value, and
 * never an empty one. After a short batch it reads on, by at most one batch.
 *
 * @throws TypeError or RangeError for a bad argument or an unknown option, on a weight that is no
 * non-negative number, or with `strict` on a short last batch.
 * @example
 * ```ts
 * await list(batched([1, 2, 3], 2)); // => [[1, 2], [3]]
 * const weight = (word: string) => word.length;
 * await list(batched(['a', 'bb', 'c'], 10, { weight, maxWeight: 3 })); // => [['a', 'bb'], ['c']]
 *
 * const quiet = new ReadableStream<string>({ start: (controller) => controller.enqueue('a') });
 * await first(batched(quiet, 100, { maxWait: 10 })); // => ['a']
 * ```
 */
export function batched<T>(
  source: AsyncSource<T>,
  size: number,
  options?: BatchedOptions<T>,
): ClosableAsyncIterator<T[]> {
  return run('batched', (host) => {
    const input = host.open(source);
    checkOptions('batched', options, [...BATCH_OPTIONS, 'maxWait']);
    const fillerOf = (feed: Feed<T>) => new BatchFiller(host, feed, size, options);
    const { maxWait = Infinity, strict } = options ?? {};
    checkDelay('batched', 'maxWait', maxWait);
    if (maxWait === Infinity) {
      const filler = fillerOf(input);
      return () => (filler.fill() ? filler.take() : WAIT);
    }
    const step = timedBatchedStep(host, input, fillerOf, maxWait);
    if (strict) throw new TypeError('batched: give either strict or maxWait');
    return step;
  });
}
