import { checkFunction, checkNumber, mustBe, show } from '#internal/arguments';
import { isDone, type AsyncSource, type Awaitable } from '#internal/async';
import { Action, DONE, type Operation } from '#internal/sync';
import { isExactInteger } from '#internal/numbers';
import { callback, calling } from '../runtime/callbacks.js';
import { isNoValue, type Host, type Stepper } from '../runtime/host.js';

/** What `accumulate` can add up without a reducer. */
export type Addable = number | bigint | string;

/** The type of a sum of such values, which is wider than a literal type. */
export type Total<T extends Addable> = T extends number
  ? number
  : T extends bigint
    ? bigint
    : string;

/** What follows the source in a call of `accumulate`. An explicit `undefined` is an initial value. */
export type AccumulateParameters = [
  reducer?: ((total: never, value: never) => unknown) | undefined,
  initial?: unknown,
];

export function accumulateStep(
  host: Host,
  source: AsyncSource<unknown>,
  parameters: AccumulateParameters,
): Stepper<unknown> {
  const input = host.open(source);
  const [reducer = add, initial] = parameters;
  const combine = callback(
    host,
    'reducer',
    reducer as (a: unknown, b: unknown) => Awaitable<unknown>,
  );
  let total: unknown = DONE;
  let waitingInitial: unknown = parameters.length > 1 ? initial : DONE;
  const combineNext = calling(
    host,
    input,
    (value) => combine(total, value),
    (_value, result) => (total = result),
  );
  return () => {
    if (!isDone(total)) return combineNext();
    const first = isDone(waitingInitial) ? input.pull() : waitingInitial;
    waitingInitial = DONE;
    return isNoValue(first) ? first : (total = first);
  };
}

/** `+`, also for a bigint and an integer, but without the conversions that would turn a stray string or `undefined` into a wrong total. */
function add(total: unknown, value: unknown): unknown {
  const kind = typeof value;
  if (kind === typeof total && (kind === 'number' || kind === 'bigint' || kind === 'string')) {
    return (total as number) + (value as number);
  }
  if (isExactInteger(total) && isExactInteger(value)) return BigInt(total) + BigInt(value);
  throw new TypeError(`accumulate: cannot add ${show(value)} to ${show(total)}`);
}

export function mapOperation(converter: (value: never, index: number) => unknown): Operation {
  checkFunction('map', 'converter', converter);
  return { action: Action.Map, callback: converter };
}

/** The converter of `enumerate`. */
export function enumerateConverter<T>(start: number): (value: T, index: number) => [number, T] {
  checkNumber('enumerate', 'start', start, 'a safe integer', Number.isSafeInteger);
  return (value, index) => [start + index, value];
}

/** Turns a function of several arguments into the converter of `starMap`. */
export function starMapConverter<A extends readonly unknown[], R>(
  converter: (...values: A) => R,
): (values: A) => R {
  checkFunction('starMap', 'converter', converter);
  return (values) => {
    if (Symbol.iterator in Object(values)) return converter(...values);
    throw new TypeError(mustBe('starMap', 'each value', 'an array or iterable', values));
  };
}
