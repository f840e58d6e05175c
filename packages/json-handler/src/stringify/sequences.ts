import { hasMethod } from '#internal/arguments';
import type { AsyncSource } from '#internal/async';

/** Whether a value is an iterable or a stream, and no string. */
export function isSequence(value: unknown): value is AsyncSource<unknown> & object {
  return (
    typeof value === 'object' &&
    (hasMethod(value, Symbol.iterator) ||
      hasMethod(value, Symbol.asyncIterator) ||
      hasMethod(value, 'getReader'))
  );
}

/** The value of an own property, unless it takes a getter to know it. */
export function storedValue(object: object, key: PropertyKey): unknown {
  return Object.getOwnPropertyDescriptor(object, key)?.value;
}

/** Finds the sequences in some values, without running their code or looking into `known` objects. */
export function* sequencesIn(values: unknown[], known: Iterable<object>) {
  const seen = new Set(known);
  while (values.length > 0) {
    const value = values.pop();
    if (typeof value !== 'object' || value === null || seen.has(value)) continue;
    seen.add(value);
    if ('toJSON' in value) continue;
    if (isSequence(value) && !Array.isArray(value)) yield value;
    else for (const key of Object.keys(value)) values.push(storedValue(value, key));
  }
}
