import { checkFunction, checkOneOf, checkOptionalFunction, mustBe } from '#internal/arguments';
import { KeyMap, showKey, snapshot } from '#internal/order';
import { withoutProxy } from '../changes/vue.js';
import { checkSynchronous } from '../failures/checks.js';
import { DuplicateKeyError } from '../failures/errors.js';
import { NO_KEYS, type Item, type Table } from './table.js';

type KeyOf<T> = (value: T) => unknown;

/** The options `key` and `unique`, ready for use. */
export class KeyRules<T> {
  readonly keyOf: KeyOf<T> | undefined;
  readonly uniqueNames: readonly string[];
  private readonly uniqueKeysOf: readonly KeyOf<T>[];

  constructor(caller: string, key: KeyOf<T> | undefined, unique: unknown = {}) {
    checkOptionalFunction(caller, 'key', key);
    if (typeof unique !== 'object' || unique === null || Symbol.iterator in unique) {
      throw new TypeError(mustBe(caller, 'unique', 'an object of functions', unique));
    }
    for (const [name, keyOf] of Object.entries(unique)) {
      checkFunction(caller, `unique.${name}`, keyOf);
    }
    this.keyOf = key;
    this.uniqueNames = Object.keys(unique);
    this.uniqueKeysOf = Object.values(unique) as KeyOf<T>[];
  }

  itemOf(caller: string, value: T): Item<T> {
    const { keyOf } = this;
    const key = keyOf === undefined ? value : keyOf(value);
    if (key === undefined || key === null) {
      throw new TypeError(`${caller}: a key must not be ${String(key)}`);
    }
    return {
      key: typeof key === 'object' ? kept(caller, keyOf && 'key', key) : key,
      value,
      uniqueKeys: this.uniqueKeysOf.length === 0 ? NO_KEYS : this.uniqueKeys(caller, value),
    };
  }

  private uniqueKeys(caller: string, value: T): unknown[] {
    return this.uniqueKeysOf.map((keyOf) => kept(caller, 'unique', keyOf(value) ?? undefined));
  }

  positionOf(name: string): number {
    if (this.uniqueNames.length === 0) {
      throw new RangeError(mustBe('getBy', 'name', 'in the option unique, which is empty', name));
    }
    checkOneOf('getBy', 'name', name, this.uniqueNames);
    return this.uniqueNames.indexOf(name);
  }

  /** Refuses items, each with a key of its own, that would leave two values with one unique key. */
  checkUnique(caller: string, table: Table<T>, items: readonly Item<T>[]): void {
    if (this.uniqueNames.length === 0) return;
    const replaced = new Set(items.map(({ key }) => table.byKey.get(key)));
    this.uniqueNames.forEach((name, at) => {
      const taken = items.length > 1 ? new KeyMap<true>(caller) : undefined;
      for (const { uniqueKeys } of items) {
        const key = uniqueKeys[at];
        if (key === undefined) continue;
        const holder = table.byUniqueKey[at]?.get(key);
        if (taken?.get(key) ?? (holder !== undefined && !replaced.has(holder)))
          throw clash(caller, key, name);
        taken?.set(key, true);
      }
    });
  }
}

/** A key as it is stored, where its maker cannot change it. `source` names the callback that gave it. */
function kept(caller: string, source: string | undefined, key: unknown): unknown {
  if (source !== undefined) checkSynchronous(caller, source, key);
  return snapshot(caller, withoutProxy(key));
}

export function clash(caller: string, key: unknown, name?: string): DuplicateKeyError {
  const message = `${caller}: another value has the ${name ?? 'key'} ${showKey(key)}`;
  return new DuplicateKeyError(message, snapshot(caller, key), name);
}
