import { checkFunction, checkOneOf, checkOptionalSignal } from '#internal/arguments';
import { checkOptions, checkPositiveInteger, hasMethod, mustBe, show } from '#internal/arguments';
import { checkAsyncSource } from '#internal/async';
import type { AsyncSource, Awaitable, ClosableAsyncIterator } from '#internal/async';
import { LAZY_SIGNAL } from '../../flow/calling.js';
import { DEFAULT_CONCURRENCY } from '../../flow/map-concurrent.js';
import type { ResultOrder } from '../../flow/read-ahead.js';
import type { Executor } from '../batches/executor.js';
import { Scheduler, type WorkPlan, type KeyedTask } from './scheduler.js';

const NAME = 'splitMapJoinIterator';

/** What a work function is told besides its value. */
export interface WorkContext<K> {
  /** What `split` gave for the value. */
  readonly key: K;
  /** The value's position in the inputs. */
  readonly index: number;
  /** Aborts if the iteration fails or is stopped while this call runs. */
  readonly signal: AbortSignal;
}

/** The options of {@link splitMapJoinIterator}. */
export interface SplitMapJoinOptions {
  /** The most calls or batches that run at once. The default is the executor's, or else 16. */
  readonly concurrency?: number | undefined;
  /** The most values that are read and not yet yielded. The default is 1,024. */
  readonly maxBuffered?: number | undefined;
  /** The most values in one batch of an executor. The default is 256. */
  readonly batchSize?: number | undefined;
  /** The order of the results across keys. The default is `'ready'`. */
  readonly order?: ResultOrder | undefined;
  /** Ends the iteration with the signal's reason. */
  readonly signal?: AbortSignal | undefined;
}

type Work<T, K, R> = (value: T, context: WorkContext<K>) => Awaitable<R>;
type WorkRunner<T, K, R> = Pick<WorkPlan<T, K, R>, 'run' | 'resultsOf' | 'batchSize'>;

/**
 * Works on values of different keys side by side, and on those of one key in order, and yields the results.
 *
 * `work` is a function, or an {@link Executor} that takes batches to threads or other machines. Keys are
 * compared as in a `Map`. A key is in at most one running call or batch, and its results are yielded in
 * input order. At most `maxBuffered` values are read and not yet yielded.
 *
 * On the first failure, of the work, `split` or the inputs, no new work starts, running work is signalled
 * and the inputs are closed; the results that were finished and due are yielded, and then the error is
 * thrown.
 *
 * @throws TypeError or RangeError for a bad argument or an unknown option.
 * @example
 * ```ts
 * const balances = new Map<string, number>();
 * const payments = [
 *   { account: 'ann', amount: 5 },
 *   { account: 'bob', amount: 1 },
 *   { account: 'ann', amount: -2 },
 * ];
 * const booked = splitMapJoinIterator(
 *   payments,
 *   (payment) => payment.account,
 *   async ({ amount }, { key }) => {
 *     const before = await Promise.resolve(balances.get(key) ?? 0);
 *     balances.set(key, before + amount);
 *     return `${key}: ${before + amount}`;
 *   },
 *   { order: 'input' },
 * );
 * const lines: string[] = [];
 * for await (const line of booked) lines.push(line);
 * lines; // => ['ann: 5', 'bob: 1', 'ann: 3']
 * ```
 */
export function splitMapJoinIterator<T, K, R>(
  inputs: AsyncSource<T>,
  split: (value: T) => Awaitable<K>,
  work: ((value: T, context: WorkContext<K>) => Awaitable<R>) | Executor<NoInfer<T>, R>,
  options?: SplitMapJoinOptions,
): ClosableAsyncIterator<R> {
  checkAsyncSource(NAME, inputs, 'inputs');
  checkFunction(NAME, 'split', split);
  const isFunction = typeof work === 'function';
  if (!isFunction && !hasMethod(work, 'run')) {
    throw new TypeError(mustBe(NAME, 'work', 'a function or an executor', work));
  }
  if (!isFunction) checkPositiveInteger(NAME, "the executor's concurrency", work.concurrency);
  checkOptions(NAME, options, ['concurrency', 'maxBuffered', 'batchSize', 'order', 'signal']);
  const {
    concurrency = isFunction ? DEFAULT_CONCURRENCY : work.concurrency,
    maxBuffered = 1024,
    batchSize = 256,
    order = 'ready',
    signal,
  } = options ?? {};
  checkPositiveInteger(NAME, 'concurrency', concurrency);
  checkPositiveInteger(NAME, 'maxBuffered', maxBuffered);
  checkPositiveInteger(NAME, 'batchSize', batchSize);
  checkOneOf(NAME, 'order', order, ['input', 'ready']);
  checkOptionalSignal(NAME, signal);
  const runner = isFunction ? oneByOne(work) : inBatches<T, K, R>(work, batchSize);
  return new Scheduler(inputs, { ...runner, split, concurrency, maxBuffered, order, signal });
}

function oneByOne<T, K, R>(work: Work<T, K, R>): WorkRunner<T, K, R> {
  return {
    batchSize: 1,
    run(tasks, call) {
      const { key, value, slot } = tasks[0] as KeyedTask<T, K, R>;
      return work(value, call.contextOf({ index: slot.index, signal: LAZY_SIGNAL, key }));
    },
    resultsOf: (result) => [result as R],
  };
}

function inBatches<T, K, R>(executor: Executor<T, R>, batchSize: number): WorkRunner<T, K, R> {
  return {
    batchSize,
    run(tasks, { signal }) {
      const values = tasks.map((task) => task.value);
      return executor.run(values, { signal });
    },
    resultsOf(results, count) {
      if (Array.isArray(results) && results.length === count) return results as R[];
      const got = Array.isArray(results) ? `one of ${results.length}` : show(results);
      throw new TypeError(`${NAME}: a batch must give an array of ${count} results, got ${got}`);
    },
  };
}
