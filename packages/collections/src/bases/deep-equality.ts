// Deep equality compares enumerable own properties. An owner hides those that record its history,
// such as capacity and modification count, and shows its values instead.
import type { Source } from '../interfaces/source.js';

export function defineHidden(owner: object, key: string, value: object): void {
  Object.defineProperty(owner, key, { value, configurable: true });
}

export function showValues(owner: Source<unknown>): void {
  // The key is one that no subclass would choose for a member.
  Object.defineProperty(owner, '[[values]]', {
    get: getValues,
    enumerable: true,
    configurable: true,
  });
}

function getValues(this: Source<unknown>): unknown[] {
  return this.toArray();
}
