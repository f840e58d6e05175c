import type { IteratorSource } from '@x/iterators';
import { checkFunction, checkString } from '#internal/arguments';
import {
  advance,
  collect,
  extend,
  fold,
  isDone,
  pull,
  stageOf,
  type Collector,
  type Stage,
} from '#internal/sync';
import { takeOperation } from '../slice/steps.js';
import { Adder } from './adder.js';
import { addToGroup, appendText, increment, latest, maxOf, refuseEmptyReduce } from './steps.js';
import type { ListOptions } from './steps.js';

/**
 * Reads a source into a new array: all of it, or its first `max` values.
 *
 * @throws TypeError or RangeError for a bad argument or an unknown option.
 * @example
 * ```ts
 * list('abc'); // => ['a', 'b', 'c']
 * list('abc', { max: 2 }); // => ['a', 'b']
 * ```
 */
export function list<T>(source: IteratorSource<T>, options?: ListOptions): T[] {
  const stage = stageOf(source, 'list');
  const max = maxOf(options);
  return collect(max === Infinity ? stage : extend<T>(stage, takeOperation(max)));
}

/**
 * Reads a source into a frozen array.
 *
 * @throws TypeError if the source is not iterable.
 * @example
 * ```ts
 * Object.isFrozen(tuple('ab')); // => true
 * ```
 */
export function tuple<T>(source: IteratorSource<T>): readonly T[] {
  return Object.freeze(collect(stageOf(source, 'tuple')));
}

/**
 * Joins the values into a string, each as `String` writes it, `null` and `undefined` included.
 *
 * @throws TypeError if the source is not iterable or the separator is not a string.
 * @example
 * ```ts
 * string([1, 2, null], ', '); // => '1, 2, null'
 * ```
 */
export function string(source: IteratorSource<unknown>, separator = ''): string {
  const stage = stageOf(source, 'string');
  checkString('string', 'separator', separator);
  return fold(stage, appendText, []).join(separator);
}

/**
 * Combines the values from left to right, starting with the first.
 *
 * @throws TypeError for a bad argument, or for an empty source without an initial value.
 * @example
 * ```ts
 * reduce([2, 3, 4], (total, n) => total * n); // => 24
 * reduce('ab', (text, letter, index) => text + index + letter, '>'); // => '>0a1b'
 * ```
 */
export function reduce<T>(
  source: IteratorSource<T>,
  reducer: (accumulator: T, value: T, index: number) => T,
): T;
/** Combines the values from left to right, starting with `initial`, which may be `undefined`. */
export function reduce<T, A = T>(
  source: IteratorSource<T>,
  reducer: (accumulator: A, value: T, index: number) => A,
  initial: A,
): A;
export function reduce<T>(
  source: IteratorSource<T>,
  reducer: (accumulator: T, value: T, index: number) => T,
  initial?: T,
): T {
  return reduceIn(stageOf(source, 'reduce'), reducer, arguments.length > 2, initial);
}

export function reduceIn<T>(
  stage: Stage<T>,
  reducer: (accumulator: T, value: T, index: number) => T,
  hasInitial: boolean,
  initial: T | undefined,
): T {
  checkFunction('reduce', 'reducer', reducer);
  if (hasInitial) return fold(stage, reducer, initial as T);
  const first = pull(stage);
  if (isDone(first)) refuseEmptyReduce();
  return fold<T, T>(stage, (total, value, index) => reducer(total, value, index + 1), first);
}

/**
 * Returns the last value, or `undefined` if there is none.
 *
 * @throws TypeError if the source is not iterable.
 * @example
 * ```ts
 * last('abc'); // => 'c'
 * ```
 */
export function last<T>(source: IteratorSource<T>): T | undefined {
  return fold(stageOf(source, 'last'), latest<T>, undefined);
}

/**
 * Counts the values by reading them all.
 *
 * @throws TypeError if the source is not iterable.
 * @example
 * ```ts
 * size('abc'); // => 3
 * ```
 */
export function size(source: IteratorSource<unknown>): number {
  return fold(stageOf(source, 'size'), increment, 0);
}

/**
 * Adds up numbers, from left to right. Bigints, also among integers, add up exactly to a bigint.
 *
 * @throws TypeError if the source is not iterable, for any other value, and for a fraction among bigints.
 * @example
 * ```ts
 * sum([1, 2, 3]); // => 6
 * sum([1, 9007199254740993n]); // => 9007199254740994n
 * ```
 */
export function sum(source: IteratorSource<number>): number;
/** Adds up bigints. The sum of an empty source is the number 0, since nothing tells its kind. */
export function sum(source: IteratorSource<bigint>): bigint | 0;
/** Adds up integers of both kinds. The sum is a bigint if any of them is. */
export function sum(source: IteratorSource<number | bigint>): number | bigint;
export function sum(source: IteratorSource<number | bigint>): number | bigint {
  return sumOf(stageOf(source, 'sum'));
}

export function sumOf(stage: Stage): number | bigint {
  const adder = new Adder();
  advance(stage, adder);
  return adder.total;
}

/**
 * Collects the values by key, wherever they stand. Keys are compared as a `Map` does.
 *
 * @throws TypeError if the source is not iterable or the key is not a function.
 * @example
 * ```ts
 * groupToMap([1, 2, 3], (n) => n % 2); // => new Map([[1, [1, 3]], [0, [2]]])
 * ```
 */
export function groupToMap<T, K>(source: IteratorSource<T>, key: (value: T) => K): Map<K, T[]> {
  const stage = stageOf(source, 'groupToMap');
  checkFunction('groupToMap', 'key', key);
  return fold(stage, (groups, value) => addToGroup(groups, key(value), value), new Map<K, T[]>());
}

/**
 * Counts the values of each key. Keys are compared as a `Map` does.
 *
 * @throws TypeError if the source is not iterable or the key is not a function.
 * @example
 * ```ts
 * countBy('aba', identity); // => new Map([['a', 2], ['b', 1]])
 * ```
 */
export function countBy<T, K>(source: IteratorSource<T>, key: (value: T) => K): Map<K, number> {
  const stage = stageOf(source, 'countBy');
  checkFunction('countBy', 'key', key);
  const collector = new CountCollector(key);
  advance(stage, collector);
  return collector.counts();
}

/** From this count on, a key is likely to come often enough to repay a box. */
const FIRST_BOXED_COUNT = 8;

/** It counts frequent keys in boxes, so that a value costs one look-up of its key, not two. */
class CountCollector<T, K> implements Collector<T> {
  readonly #keyOf: (value: T) => K;
  readonly #counts = new Map<K, number | Box<K>>();
  #lastBox: Box<K> | undefined;

  constructor(keyOf: (value: T) => K) {
    this.#keyOf = keyOf;
  }

  add(value: T): void {
    const keyOf = this.#keyOf;
    const key = keyOf(value);
    const known = this.#counts.get(key) ?? 0;
    if (typeof known !== 'number') known.count++;
    else if (known + 1 < FIRST_BOXED_COUNT) this.#counts.set(key, known + 1);
    else this.#counts.set(key, (this.#lastBox = { key, count: known + 1, before: this.#lastBox }));
  }

  counts(): Map<K, number> {
    for (let box = this.#lastBox; box; box = box.before) this.#counts.set(box.key, box.count);
    return this.#counts as Map<K, number>;
  }
}

interface Box<K> {
  readonly key: K;
  count: number;
  readonly before: Box<K> | undefined;
}

/**
 * Calls the action on each value.
 *
 * @throws TypeError if the source is not iterable or the action is not a function.
 * @example
 * ```ts
 * const lines: string[] = [];
 * forEach('ab', (letter, index) => lines.push(index + letter));
 * lines; // => ['0a', '1b']
 * ```
 */
export function forEach<T>(
  source: IteratorSource<T>,
  action: (value: T, index: number) => unknown,
): void {
  const stage = stageOf(source, 'forEach');
  checkFunction('forEach', 'action', action);
  fold(stage, (_nothing, value, index) => void action(value, index), undefined);
}
