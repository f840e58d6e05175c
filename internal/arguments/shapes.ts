import { checkNumber, hasMethod } from './checks.js';
import { mustBe, tagOf } from './show.js';

export function checkArrayLike(caller: string, name: string, value: unknown): void {
  const length: unknown = (value as ArrayLike<unknown> | null | undefined)?.length;
  if (typeof value === 'function' || !Number.isInteger(length) || (length as number) < 0) {
    throw new TypeError(mustBe(caller, name, 'an array or array-like', value));
  }
}

export function checkTuple(caller: string, value: unknown, length: number): void {
  const rule = `an array of length ${length}`;
  if (!Array.isArray(value)) throw new TypeError(mustBe(caller, 'tuple', rule, value));
  if (value.length !== length) {
    throw new TypeError(`${mustBe(caller, 'tuple', rule, value)} of length ${value.length}`);
  }
}

export function checkCharacters(caller: string, value: unknown): void {
  if (typeof value !== 'string' && !Array.isArray(value)) {
    throw new TypeError(mustBe(caller, 'text', 'a string or an array of strings', value));
  }
}

export function checkNodeList(caller: string, value: unknown): void {
  if (!hasMethod(value, 'item') || typeof (value as ArrayLike<unknown>).length !== 'number') {
    throw new TypeError(mustBe(caller, 'list', 'an object with length and item()', value));
  }
}

export function checkBounds(caller: string, from: unknown, to: unknown): void {
  checkNumber(caller, 'from', from, 'a safe integer', Number.isSafeInteger);
  checkNumber(caller, 'to', to, 'a safe integer', Number.isSafeInteger);
}

export function isSet(value: unknown): value is Set<unknown> {
  return value instanceof Set || tagOf(value) === 'Set';
}

export function isMap(value: unknown): value is Map<unknown, unknown> {
  return value instanceof Map || tagOf(value) === 'Map';
}

export function checkRemovable(caller: string, value: unknown): void {
  if (!Array.isArray(value) && !isSet(value) && !isMap(value)) {
    throw new TypeError(mustBe(caller, 'collection', 'an array, a Set or a Map', value));
  }
}
