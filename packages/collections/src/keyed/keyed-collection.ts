import { checkFunction, checkOptions } from '#internal/arguments';
import { KeyMap, showKey, snapshot } from '#internal/order';
import {
  DONE,
  NoSuchElementError,
  type IteratorSource,
  type ProtectedIterator,
} from '@x/iterators';
import { AbstractSource, Snapshot } from '../bases/abstract-source.js';
import { defineHidden, showValues } from '../bases/deep-equality.js';
import { equalsOf, equalTo } from '../bases/equality.js';
import { copyInheritedMethods } from '../bases/lock-down.js';
import { SourceIterator } from '../bases/source-iterator.js';
import type { KeyedFeed } from '../changes/feed.js';
import {
  dependOn,
  makeObservable,
  makeValuesObservable,
  seenThrough,
  withoutProxy,
} from '../changes/vue.js';
import { checkSynchronous, checkUnchanged, checkUnmodified } from '../failures/checks.js';
import type { Guard, Predicate } from '../interfaces/callbacks.js';
import type { KeyedOptions, KeyedSource } from '../interfaces/keyed.js';
import type { Sink } from '../interfaces/sink.js';
import type { Source } from '../interfaces/source.js';
import { admitEach } from '../owners/initial-values.js';
import { clash, KeyRules } from './key-rules.js';
import { KeyedLedger } from './keyed-ledger.js';
import { KeyedSink, KeyedView, LookupSource } from './keyed-views.js';
import { NO_SLOT, Table, type Item } from './table.js';

/**
 * An owner that finds, adds, replaces and removes a value by its key in O(1), and is walked in the
 * order of first adding. Without `key` it is a set. Keys compare as in a `Map`, but arrays and dates
 * by value. A call that throws changes nothing, and one with many values is judged by where it ends.
 *
 * @throws `DuplicateKeyError` if two values share a key, `TypeError` for a key that is `undefined` or
 * `null`, and whatever `validate` or `invariant` throws.
 *
 * @example
 * ```ts
 * const users = new KeyedCollection([{ id: 1, email: 'ada@example.com' }], {
 *   key: (user) => user.id,
 *   unique: { email: (user) => user.email },
 * });
 * users.getBy('email', 'ada@example.com')?.id; // => 1
 * users.add({ id: 2, email: 'ada@example.com' }); // throws DuplicateKeyError
 * ```
 */
export class KeyedCollection<in out T, K = T, U = Record<string, unknown>>
  extends AbstractSource<T>
  implements KeyedSource<T, K, U>
{
  /** @internal */
  static readonly $signalSetup = /* @__PURE__ */ makeObservable(this);
  /** @internal */
  static readonly $valueSignalSetup = /* @__PURE__ */ makeValuesObservable(this);
  /** @internal */
  static readonly $methodSetup = /* @__PURE__ */ copyInheritedMethods(this);
  declare private $changeSignal: boolean;
  declare private readonly $ledger: KeyedLedger<T>;
  declare private readonly $rules: KeyRules<T>;
  declare private readonly $table: Table<T>;

  constructor(values: Iterable<T> = [], options?: KeyedOptions<T, K, U>) {
    const caller = new.target.name;
    checkOptions(caller, options, ['key', 'unique', 'equals', 'validate', 'invariant']);
    super({ equals: options?.equals });
    const rules = new KeyRules(caller, options?.key, options?.unique);
    const table = new Table<T>(caller, rules.uniqueNames.length);
    const ledger = new KeyedLedger(caller, this, table, options);
    defineHidden(this, '$rules', Object.freeze(rules));
    defineHidden(this, '$table', table);
    defineHidden(this, '$ledger', ledger);
    showValues(this);
    ledger.load(caller, this.$itemsOf(caller, admitEach(caller, ledger, values), false));
  }

  get size(): number {
    dependOn(this.$changeSignal);
    return this.$table.size;
  }

  get(key: K): T | undefined {
    dependOn(this.$changeSignal);
    return this.$valueOrNone(this.$slotOf(key));
  }

  has(key: K): boolean {
    dependOn(this.$changeSignal);
    return this.$slotOf(key) !== undefined;
  }

  getBy<N extends keyof U & string>(name: N, key: U[N]): T | undefined {
    dependOn(this.$changeSignal);
    const index = this.$table.byUniqueKey[this.$rules.positionOf(name)];
    return this.$valueOrNone(index?.get(withoutProxy(key)));
  }

  /** Tells whether the value under this one's key equals it, in O(1). */
  override contains(value: T): boolean {
    dependOn(this.$changeSignal);
    const { keyOf } = this.$rules;
    const slot = this.$slotOf(keyOf === undefined ? value : keyOf(value));
    if (slot === undefined) return false;
    if (keyOf === undefined && equalsOf(this) === undefined) return true;
    const expected = this.modificationCount;
    const isEqual = equalTo(this, value)(this.$valueAt(slot));
    checkUnmodified('contains', this.modificationCount, expected);
    return isEqual;
  }

  keys(): Source<K> {
    const [size, modificationCount] = [() => this.size, () => this.modificationCount];
    const keys = {
      get size() {
        return size();
      },
      get modificationCount() {
        return modificationCount();
      },
      contains: (key: K) => this.has(key),
      [Symbol.iterator]: () => this.$walk((slot) => snapshot('keys', this.$table.keyAt(slot) as K)),
      $feed: () => this.$ledger.keyFeed(),
    };
    return new LookupSource(keys);
  }

  /** Adds the value at the end, or throws `DuplicateKeyError` if its key is there. */
  add(value: T): this {
    const item = this.$admit('add', value);
    if (this.$slotOf(item.key) !== undefined) throw clash('add', item.key);
    return this.$put('add', item);
  }

  /** Adds all the values or none. A string is a `TypeError`. */
  addAll(values: Iterable<T>): this {
    const items = this.$itemsOf('addAll', this.$ledger.admitAll('addAll', values), false);
    this.$ledger.putAll(this, 'addAll', items);
    return this;
  }

  /** Adds the value, or puts it in the place of the one with its key. */
  put(value: T): this {
    return this.$put('put', this.$admit('put', value));
  }

  /** Puts all the values or none, so it can swap two unique keys. Of two with one key, the last wins. */
  putAll(values: Iterable<T>): this {
    const items = this.$itemsOf('putAll', this.$ledger.admitAll('putAll', values), true);
    this.$ledger.putAll(this, 'putAll', items);
    return this;
  }

  /**
   * Replaces the value with this key by what `change` makes of it, and returns that.
   *
   * @throws `NoSuchElementError` if the key is missing, `TypeError` if the result has another key,
   * and `ConcurrentModificationError` if `change` itself replaces or removes that value.
   */
  update(key: K, change: (value: T) => T): T {
    checkFunction('update', 'change', change);
    const table = this.$table;
    const slot = this.$slotOf(key);
    if (slot === undefined) {
      throw new NoSuchElementError(`update: no value has the key ${showKey(key)}`);
    }
    const previous = table.valueAt(slot);
    const value = checkSynchronous('update', 'change', change(previous));
    if (value === undefined) throw new TypeError('update: change must return the new value');
    const item = this.$admit('update', value);
    const present = this.$slotOf(key);
    checkUnchanged('update', present !== undefined && Object.is(table.valueAt(present), previous));
    if (this.$slotOf(item.key) !== present) {
      const keys = `${showKey(key)} to ${showKey(item.key)}`;
      throw new TypeError(`update: change must keep the key, but changed it from ${keys}`);
    }
    this.$put('update', item);
    return seenThrough(this, value);
  }

  /** Removes and returns the value with this key, or returns `undefined`. */
  remove(key: K): T | undefined {
    const slot = this.$slotOf(key);
    const value = this.$valueOrNone(slot);
    if (slot !== undefined) this.$ledger.remove(this, 'remove', [slot]);
    return value;
  }

  /** Removes and returns the values that match, in O(n). */
  removeAllMatches<S extends T>(predicate: Guard<T, S>): Source<S>;
  removeAllMatches(predicate: Predicate<T>): Source<T>;
  removeAllMatches(predicate: Predicate<T>): Source<T> {
    return this.$removeWhere('removeAllMatches', predicate, true);
  }

  /** Keeps the values that match, and returns the others, in O(n). */
  retainAllMatches(predicate: Predicate<T>): Source<T> {
    return this.$removeWhere('retainAllMatches', predicate, false);
  }

  /** Removes and returns all values, in O(n). */
  clear(): Source<T> {
    return this.$removeSlots('clear', this.$slots());
  }

  /** Returns a view that can only read. */
  asSource(): KeyedSource<T, K, U> {
    return new KeyedView(this);
  }

  /** Returns a view that can only add. */
  asSink(): Sink<T> {
    return new KeyedSink(this);
  }

  override toArray(): T[] {
    dependOn(this.$changeSignal);
    return this.$table.map((slot) => this.$valueAt(slot));
  }

  override [Symbol.iterator](): ProtectedIterator<T> {
    return this.$walk((slot) => this.$valueAt(slot));
  }

  protected iterate(): IteratorSource<T> {
    return this[Symbol.iterator]();
  }

  /** Counts the values that were added or removed. */
  protected override get modificationCount(): number {
    dependOn(this.$changeSignal);
    return this.$ledger.modificationCount;
  }

  /** @internal */
  protected $feed(): KeyedFeed<T> {
    return this.$ledger.feed();
  }

  private $walk<V>(show: (slot: number) => V): ProtectedIterator<V> {
    const { $table: table, modificationCount: expected } = this;
    let slot = NO_SLOT;
    let key: unknown;
    return new SourceIterator({
      pull: () => {
        checkUnmodified('next', this.modificationCount, expected);
        // A transaction that failed may have put the value back in another slot.
        if (slot !== NO_SLOT && table.keyAt(slot) !== key) slot = this.$slotOf(key) ?? table.last;
        slot = table.after(slot);
        if (slot === NO_SLOT) return DONE;
        key = table.keyAt(slot);
        return show(slot);
      },
    });
  }

  private $slots(): number[] {
    return this.$table.map((slot) => slot);
  }

  private $slotOf(key: unknown): number | undefined {
    return this.$table.byKey.get(withoutProxy(key));
  }

  private $valueAt(slot: number): T {
    const value = this.$table.valueAt(slot);
    return this === this.$ledger.owner ? value : seenThrough(this, value);
  }

  private $valueOrNone(slot: number | undefined): T | undefined {
    return slot === undefined ? undefined : this.$valueAt(slot);
  }

  private $admit(caller: string, value: T): Item<T> {
    this.$ledger.admit(caller, value);
    return this.$rules.itemOf(caller, value);
  }

  private $put(caller: string, item: Item<T>): this {
    if (item.uniqueKeys.length > 0) this.$rules.checkUnique(caller, this.$table, [item]);
    this.$ledger.put(this, caller, item);
    return this;
  }

  /** Makes one item for each key, and checks them together, after all callbacks have run. */
  private $itemsOf(caller: string, values: readonly T[], mayReplace: boolean): Item<T>[] {
    const positions = new KeyMap<number>(caller);
    const items: Item<T>[] = [];
    for (const item of values.map((value) => this.$rules.itemOf(caller, value))) {
      const position = positions.get(item.key);
      if (!mayReplace && (position ?? this.$slotOf(item.key)) !== undefined) {
        throw clash(caller, item.key);
      }
      if (position === undefined) positions.set(item.key, items.length);
      items[position ?? items.length] = item;
    }
    this.$rules.checkUnique(caller, this.$table, items);
    return items;
  }

  private $removeWhere(caller: string, predicate: Predicate<T>, outcome: boolean): Source<T> {
    checkFunction(caller, 'predicate', predicate);
    const leaves: boolean[] = [];
    this.$searchForward(caller, (value, index) => {
      const isMatch = checkSynchronous(caller, 'predicate', predicate(value, index));
      leaves.push(Boolean(isMatch) === outcome);
    });
    const slots = this.$slots().filter((_, index) => leaves[index]);
    return this.$removeSlots(caller, slots);
  }

  private $removeSlots(caller: string, slots: readonly number[]): Source<T> {
    const values = slots.map((slot) => this.$valueAt(slot));
    this.$ledger.remove(this, caller, slots);
    return new Snapshot(values, this);
  }
}
