// What `JSON.stringify` makes of one value.
import { isRawNumber } from './raw-number.js';

/** The key of the symbol that a rule returns to keep its value. */
export const KEEP_KEY = '@x/KEEP';

export function isOmitted(value: unknown): boolean {
  return value === undefined || typeof value === 'function' || typeof value === 'symbol';
}

/** Calls `toJSON`, unless the writer knows the value better. */
export function afterToJson(
  value: unknown,
  key: string | number,
  isExempt?: (value: object) => unknown,
): unknown {
  const type = typeof value;
  if (value === null || (type !== 'object' && type !== 'function' && type !== 'bigint'))
    return value;
  const { toJSON } = value as { toJSON?: unknown };
  if (
    toJSON !== undefined &&
    type === 'object' &&
    (isRawNumber(value) || isExempt?.(value as object))
  )
    return value;
  return typeof toJSON === 'function' ? toJSON.call(value, String(key)) : value;
}

/** Takes a primitive out of its box. It goes by the tag, because a box may come from another realm. */
export function unboxed(object: unknown): unknown {
  if (typeof object !== 'object' || object === null || Array.isArray(object)) return object;
  if (Object.getPrototypeOf(object) === Object.prototype) return object;
  const tag = Object.prototype.toString.call(object);
  if (tag === '[object Number]') return Number(object);
  if (tag === '[object String]') return (object as { toString(): string }).toString();
  return tag === '[object Boolean]' || tag === '[object BigInt]' ? object.valueOf() : object;
}

/** Whether an array or an object stands for nothing but its members, to every writer. */
export function isPlainContainer(value: object): boolean {
  const members = value as Partial<Record<PropertyKey, unknown>>;
  if (Array.isArray(value)) return members.toJSON === undefined;
  return (
    members.constructor === Object &&
    members.toJSON === undefined &&
    members.then === undefined &&
    members.getReader === undefined &&
    members[Symbol.iterator] === undefined &&
    members[Symbol.asyncIterator] === undefined
  );
}
