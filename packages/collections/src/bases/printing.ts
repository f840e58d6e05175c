import type { Source } from '../interfaces/source.js';
import { format } from './formatting.js';

interface InspectOptions {
  maxArrayLength?: number | null;
}

const INSPECT = /* @__PURE__ */ Symbol.for('nodejs.util.inspect.custom');

/**
 * Makes `console.log` and `toString` print sources as `ListSequence(2) [ 1, 2 ]`. A method under a
 * symbol would keep a bundler from dropping the class.
 */
export function makePrintable({ prototype }: { prototype: object }): true {
  const method = { writable: true, configurable: true };
  Object.defineProperty(prototype, INSPECT, { ...method, value: toPrintable });
  Object.defineProperty(prototype, 'toString', { ...method, value: toString });
  return true;
}

/** Keeps even the getters of a sink's class out of the console. */
export function printAsEmpty(prototype: object): void {
  Reflect.defineProperty(prototype, INSPECT, {
    value(this: object) {
      return `${this.constructor.name} {}`;
    },
  });
}

/** Makes `console.log` show the `value` of an object, and not that it has a getter. */
export function printAsValue({ prototype }: { prototype: object }): true {
  Object.defineProperty(prototype, INSPECT, {
    value(this: { value: unknown }) {
      return `${this.constructor.name} { value: ${String(this.value)} }`;
    },
  });
  return true;
}

function toString(this: Source<unknown>): string {
  return format(this, (value) => (isSource(value) ? value.size : undefined));
}

// It goes by shape, because a source may come from another copy of this package.
function isSource(value: object): value is Source<unknown> {
  return INSPECT in value && 'getFirstMatch' in value;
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
