// Deep equality compares enumerable own properties. An owner hides those that record its history,
// such as capacity and modification count, and a view hides its backing store. Both show their values
// instead.
import type { Source } from '../interfaces/source.js';

export function defineHidden(owner: object, key: string, value: object): void {
  Object.defineProperty(owner, key, { value, configurable: true });
}

export function showValues(source: Source<unknown>): void {
  // The key is one that no subclass would choose for a member.
  Object.defineProperty(source, '[[values]]', {
    get: getValues,
    enumerable: true,
    configurable: true,
  });
}

function getValues(this: Source<unknown>): unknown[] {
  return this.toArray();
}
