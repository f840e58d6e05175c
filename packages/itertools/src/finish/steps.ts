// What the finishing functions do with each value, for the sync and the async fold alike.
import { checkOptions } from '#internal/arguments';
import { checkLimit } from '../runtime/arguments.js';

/** The options of `list`. */
export interface ListOptions {
  /** The most values to read. The source is closed when there are that many. */
  readonly max?: number | undefined;
}

export function maxOf(options: ListOptions | undefined): number {
  if (options === undefined) return Infinity;
  checkOptions('list', options, ['max']);
  const { max = Infinity } = options;
  checkLimit('list', 'max', max);
  return max;
}

function append<T>(values: T[], value: T): T[] {
  values.push(value);
  return values;
}

export function appendText(texts: string[], value: unknown): string[] {
  return append(texts, String(value));
}

/** As in `Array.prototype.join`, `null` and `undefined` are empty. */
export function appendJoinText(texts: string[], value: unknown): string[] {
  return appendText(texts, value ?? '');
}

export function increment(count: number): number {
  return count + 1;
}

export function latest<T>(_previous: T | undefined, value: T): T | undefined {
  return value;
}

export function addToGroup<T, K>(groups: Map<K, T[]>, key: K, value: T): Map<K, T[]> {
  const group = groups.get(key);
  if (group === undefined) return groups.set(key, [value]);
  group.push(value);
  return groups;
}

export function addToCount<K>(counts: Map<K, number>, key: K): Map<K, number> {
  return counts.set(key, (counts.get(key) ?? 0) + 1);
}

export function refuseEmptyReduce(): never {
  throw new TypeError('reduce: source must not be empty when there is no initial value');
}
