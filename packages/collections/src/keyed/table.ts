import { KeyMap } from '#internal/order';

/** A value with the keys that were found for it. */
export interface Item<T> {
  readonly key: unknown;
  readonly value: T;
  /** One for each name in `unique`, and `undefined` where the value is exempt. */
  readonly uniqueKeys: readonly unknown[];
}

export const NO_KEYS: readonly unknown[] = [];
export const NO_SLOT = -1;
// A table this small is not worth shrinking.
const KEPT_SLOTS = 256;

/**
 * Items by key and by each unique key. They form a linked list, since a `Map` cannot put one back where
 * it was. An item is a slot of several arrays and no object, which saves a lookup one read from far
 * memory. The table trusts its arguments, and is sealed to hide it from Vue.
 */
export class Table<T> {
  size = 0;
  first = NO_SLOT;
  last = NO_SLOT;
  private keys: unknown[] = [];
  private values: (T | undefined)[] = [];
  /** It stays empty without `unique`. */
  private uniqueKeys: (readonly unknown[])[] = [];
  /** Numbers that rise along a walk. An item gets its own back when its removal is undone. */
  private orders: number[] = [];
  private previous: number[] = [];
  /** Also links the free slots. */
  private next: number[] = [];
  private firstFree = NO_SLOT;
  readonly byKey: KeyMap<number>;
  readonly byUniqueKey: readonly KeyMap<number>[];

  constructor(caller: string, uniqueCount: number) {
    this.byKey = new KeyMap(caller);
    this.byUniqueKey = Array.from({ length: uniqueCount }, () => new KeyMap(caller));
    Object.seal(this);
  }

  keyAt(slot: number): unknown {
    return this.keys[slot];
  }

  valueAt(slot: number): T {
    return this.values[slot] as T;
  }

  orderAt(slot: number): number {
    return this.orders[slot] as number;
  }

  itemAt(slot: number): Item<T> {
    const uniqueKeys = this.byUniqueKey.length > 0 ? this.uniqueKeys[slot] : undefined;
    return { key: this.keys[slot], value: this.valueAt(slot), uniqueKeys: uniqueKeys ?? NO_KEYS };
  }

  before(slot: number): number {
    return this.previous[slot] as number;
  }

  after(slot: number): number {
    return slot === NO_SLOT ? this.first : (this.next[slot] as number);
  }

  /** Adds an item behind the one in a slot, or first for `NO_SLOT`, and returns its own. */
  insert(item: Item<T>, order: number, ahead: number): number {
    let slot = this.firstFree;
    if (slot === NO_SLOT) slot = this.keys.length;
    else this.firstFree = this.next[slot] as number;
    this.keys[slot] = item.key;
    this.values[slot] = item.value;
    this.orders[slot] = order;
    this.join(slot, this.after(ahead));
    this.join(ahead, slot);
    this.byKey.set(item.key, slot);
    if (this.byUniqueKey.length > 0) this.index(slot, item.uniqueKeys);
    this.size++;
    return slot;
  }

  replace(slot: number, item: Item<T>): void {
    this.values[slot] = item.value;
    if (this.byUniqueKey.length === 0) return;
    this.unindex(slot);
    this.index(slot, item.uniqueKeys);
  }

  remove(slot: number): void {
    this.join(this.before(slot), this.after(slot));
    this.byKey.delete(this.keys[slot]);
    if (this.byUniqueKey.length > 0) this.unindex(slot);
    this.keys[slot] = this.values[slot] = undefined;
    this.next[slot] = this.firstFree;
    this.firstFree = slot;
    this.size--;
  }

  get isSparse(): boolean {
    return this.keys.length > Math.max(KEPT_SLOTS, 8 * this.size);
  }

  /** Gives the memory of the free slots back. Items then get other slots. */
  shrink(): void {
    const kept = this.map((slot) => [this.itemAt(slot), this.orderAt(slot)] as const);
    [this.keys, this.values, this.uniqueKeys] = [[], [], []];
    [this.orders, this.previous, this.next] = [[], [], []];
    this.first = this.last = this.firstFree = NO_SLOT;
    this.size = 0;
    for (const [item, order] of kept) this.insert(item, order, this.last);
  }

  map<R>(convert: (slot: number) => R): R[] {
    const results = new Array<R>(this.size);
    for (let slot = this.first, index = 0; slot !== NO_SLOT; slot = this.after(slot)) {
      results[index++] = convert(slot);
    }
    return results;
  }

  private join(ahead: number, behind: number): void {
    if (ahead === NO_SLOT) this.first = behind;
    else this.next[ahead] = behind;
    if (behind === NO_SLOT) this.last = ahead;
    else this.previous[behind] = ahead;
  }

  private index(slot: number, keys: readonly unknown[]): void {
    this.uniqueKeys[slot] = keys;
    keys.forEach((key, at) => {
      if (key !== undefined) this.byUniqueKey[at]?.set(key, slot);
    });
  }

  /** Halfway through a swap, another item has taken the key already. */
  private unindex(slot: number): void {
    this.uniqueKeys[slot]?.forEach((key, at) => {
      const index = this.byUniqueKey[at];
      if (index?.get(key) === slot) index.delete(key);
    });
    this.uniqueKeys[slot] = NO_KEYS;
  }
}
