import { checkOptionalBoolean, checkOptions } from '#internal/arguments';
import { AGAIN, isDone, isWait, WAIT, type AsyncSource } from '#internal/async';
import { DONE } from '#internal/sync';
import { openAll, openBoth, splitOptions } from '../runtime/arguments.js';
import { isNoValue, type Feed, type Host, type Room, type Stepper } from '../runtime/host.js';
import { withSources } from '../runtime/preparation.js';

/** The options of `zip` and `zipAll`. */
export interface ZipOptions {
  /** Throws a `RangeError` if the sources differ in length. */
  readonly strict?: boolean | undefined;
}

/** The options of `zipLongest`. */
export interface ZipLongestOptions<Fill> {
  /** Stands in for the values of a source that has ended. The default is `undefined`. */
  readonly fill?: Fill;
}

/** The options of `zipPadded`. A side is padded if its option is present, even as `undefined`. */
export interface ZipPaddedOptions {
  /** Stands in for the left values after their end. */
  readonly left?: unknown;
  /** Stands in for the right values after their end. */
  readonly right?: unknown;
}

/** A pair from `zipPadded`: each side has its source's type, and that of its pad if it has one. */
export type PaddedPair<L, R, Options> = [
  left: L | Options[keyof Options & 'left'],
  right: R | Options[keyof Options & 'right'],
];

export function zipStep(host: Host, parameters: readonly unknown[]): Stepper<unknown[]> {
  const [sources, { strict }] = splitOptions<ZipOptions>(host, parameters, ['strict']);
  return shortestOrStrict(host, strict)(openAll(host, sources));
}

export function zipAllStep<T>(
  host: Host,
  sources: AsyncSource<AsyncSource<T>>,
  options: ZipOptions | undefined,
): Stepper<T[]> {
  checkOptions(host.caller, options, ['strict']);
  return withSources(host, sources, shortestOrStrict(host, options?.strict)) as Stepper<T[]>;
}

export function zipLongestStep(host: Host, parameters: readonly unknown[]): Stepper<unknown[]> {
  const [sources, { fill }] = splitOptions<ZipLongestOptions<unknown>>(host, parameters, ['fill']);
  return rows(host.room, openAll(host, sources), () => fill);
}

export function zipPaddedStep(
  host: Host,
  left: AsyncSource<unknown>,
  right: AsyncSource<unknown>,
  options: ZipPaddedOptions = {},
): Stepper<unknown[]> {
  const inputs = openBoth(host, left, right);
  checkOptions(host.caller, options, ['left', 'right']);
  const pads = ['left' in options ? options.left : DONE, 'right' in options ? options.right : DONE];
  return rows(host.room, inputs, (column) => pads[column]);
}

function shortestOrStrict({ caller, room }: Host, strict: boolean | undefined) {
  checkOptionalBoolean(caller, 'strict', strict);
  return (inputs: Feed<unknown>[]) => {
    if (strict) return rows(room, inputs.map(lengthGuard(caller)), () => undefined);
    return inputs.length === 2
      ? pairs(room, inputs[0] as Feed<unknown>, inputs[1] as Feed<unknown>)
      : rows(room, inputs, () => DONE);
  };
}

/** Wraps each feed so that it throws unless it ends just where the first one does. */
function lengthGuard(caller: string): (input: Feed<unknown>, column: number) => Feed<unknown> {
  let hasFirstEnded = false;
  let length = 0;
  return (input, column) => ({
    pull() {
      const value = input.pull();
      if (isWait(value)) return WAIT;
      if (column === 0) {
        hasFirstEnded = isDone(value);
        if (!hasFirstEnded) length++;
      } else if (isDone(value) !== hasFirstEnded) {
        const fault = hasFirstEnded
          ? `too long: it goes on after length ${length}, where those before it end`
          : `too short: it ends at length ${length - 1}, where those before it go on`;
        throw new RangeError(`${caller}: sources[${column}] is ${fault}`);
      }
      return value;
    },
  });
}

/** Is `rows` for two inputs without pads, the usual case, where a literal is far cheaper than a copy. */
function pairs(room: Room, left: Feed<unknown>, right: Feed<unknown>): Stepper<unknown[]> {
  let waiting: unknown = DONE;
  return () => {
    const first = isDone(waiting) ? left.pull() : waiting;
    if (isNoValue(first)) return first;
    const second = right.pull();
    waiting = isWait(second) ? room.add(first) : DONE;
    return isNoValue(second) ? second : [room.handOver(first), second];
  };
}

/** Pulls from left to right. It ends when all inputs have, or one whose pad is `DONE`. */
function rows(
  room: Room,
  inputs: Feed<unknown>[],
  padOf: (column: number) => unknown,
): Stepper<unknown[]> {
  let row: unknown[] | undefined;
  let column = 0;
  let padded = 0;
  return () => {
    row ??= inputs.slice();
    for (; column < inputs.length; column++) {
      let value = (inputs[column] as Feed<unknown>).pull();
      if (isNoValue(value)) {
        if (value === WAIT) return WAIT;
        if (isDone((value = padOf(column)))) return DONE;
        padded++;
      } else room.add(value);
      row[column] = value;
    }
    const result = padded === inputs.length ? DONE : room.handOverAll(row);
    row = undefined;
    column = padded = 0;
    return result;
  };
}

export function roundRobinStep<T>(host: Host, sources: readonly AsyncSource<T>[]): Stepper<T> {
  const inputs = openAll(host, sources);
  let turn = 0;
  // Those that still give values move to the front, so a round costs nothing for the ended ones.
  let kept = 0;
  return () => {
    if (turn === inputs.length) {
      if (kept < turn) inputs.length = kept;
      turn = kept = 0;
    }
    const input = inputs[turn];
    if (input === undefined) return DONE;
    const value = input.pull();
    if (isWait(value)) return WAIT;
    turn++;
    if (isDone(value)) return AGAIN;
    inputs[kept++] = input;
    return value;
  };
}
