import type { ValueOptions } from '../options.js';

export type ArrayOrObject = unknown[] | Record<string, unknown>;

/** Gives an object an own property, as `JSON.parse` does. */
export function addEntry(
  object: Record<string, unknown>,
  name: string,
  value: unknown,
  duplicateNames: ValueOptions['duplicateNames'],
): void {
  if (!(name in object)) object[name] = value;
  else if (
    !Object.hasOwn(object, name) ||
    (duplicateNames !== 'first' && !Object.is(object[name], value))
  ) {
    // An assignment would run the setter of `__proto__`, or fail on a frozen prototype.
    const attributes = { value, writable: true, enumerable: true, configurable: true };
    Object.defineProperty(object, name, attributes);
  }
}
