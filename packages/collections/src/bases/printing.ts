import type { Source } from '../interfaces/source.js';

interface InspectOptions {
  maxArrayLength?: number | null;
}

/**
 * Makes `console.log` print sources as `ListSequence(2) [ 1, 2 ]`. A method under this key would
 * keep a bundler from dropping the class.
 */
export function makePrintable({ prototype }: { prototype: object }): true {
  const key = Symbol.for('nodejs.util.inspect.custom');
  Object.defineProperty(prototype, key, { value: toPrintable, writable: true, configurable: true });
  return true;
}

// Given an array and not a text, the console sees to depth, colour and cycles itself.
function toPrintable(this: Source<unknown>, _depth: number, options?: InspectOptions): unknown[] {
  class Printable extends Array<unknown> {}
  Object.defineProperty(Printable, 'name', { value: this.constructor.name });
  const printable = new Printable();
  const limit = options?.maxArrayLength ?? Infinity;
  for (const value of this) {
    if (printable.push(value === this ? printable : value) > limit) break;
  }
  printable.length = this.size;
  return printable;
}
