import { checkFunction, checkOptions } from '#internal/arguments';
import { KeyMap, showKey } from '#internal/order';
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
import { KeyedLedger, keyOf } from './keyed-ledger.js';
import { KeyedSink, KeyedView, LookupSource } from './keyed-views.js';
import { Table, type Item, type Link } from './table.js';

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
  static readonly isObservable = /* @__PURE__ */ makeObservable(this);
  /** @internal */
  static readonly hasObservableValues = /* @__PURE__ */ makeValuesObservable(this);
  /** @internal */
  static readonly isPatchable = /* @__PURE__ */ copyInheritedMethods(this);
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
    const ledger = new KeyedLedger(caller, table, options);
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
    return this.$valueOf(this.$linkOf(key));
  }

  has(key: K): boolean {
    dependOn(this.$changeSignal);
    return this.$linkOf(key) !== undefined;
  }

  getBy<N extends keyof U & string>(name: N, key: U[N]): T | undefined {
    dependOn(this.$changeSignal);
    const index = this.$table.byUniqueKey[this.$rules.positionOf(name)];
    return this.$valueOf(index?.get(withoutProxy(key)));
  }

  /** Tells whether the value under this one's key equals it, in O(1). */
  override contains(value: T): boolean {
    dependOn(this.$changeSignal);
    const { keyOf } = this.$rules;
    const link = this.$linkOf(keyOf === undefined ? value : keyOf(value));
    if (link === undefined) return false;
    if (keyOf === undefined && equalsOf(this) === undefined) return true;
    const expected = this.modificationCount;
    const isEqual = equalTo(this, value)(seenThrough(this, link.value));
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
      [Symbol.iterator]: () => this.$walk((link) => keyOf(link) as K),
      $feed: () => this.$ledger.keyFeed(),
    };
    return new LookupSource(keys);
  }

  /** Adds the value at the end, or throws `DuplicateKeyError` if its key is there. */
  add(value: T): this {
    const item = this.$admit('add', value);
    if (this.$table.byKey.get(item.key)) throw clash('add', item.key);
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
    const link = this.$linkOf(key);
    if (!link) throw new NoSuchElementError(`update: no value has the key ${showKey(key)}`);
    const { value: previous, order } = link;
    const value = checkSynchronous('update', 'change', change(previous));
    if (value === undefined) throw new TypeError('update: change must return the new value');
    const item = this.$admit('update', value);
    const present = this.$table.byKey.get(link.key);
    checkUnchanged('update', present?.order === order && Object.is(present.value, previous));
    if (this.$table.byKey.get(item.key) !== present) {
      const keys = `${showKey(link.key)} to ${showKey(item.key)}`;
      throw new TypeError(`update: change must keep the key, but changed it from ${keys}`);
    }
    this.$put('update', item);
    return seenThrough(this, value);
  }

  /** Removes and returns the value with this key, or returns `undefined`. */
  remove(key: K): T | undefined {
    const link = this.$linkOf(key);
    if (link !== undefined) this.$ledger.remove(this, 'remove', [link]);
    return this.$valueOf(link);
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
    return this.$removeLinks('clear', this.$links());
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
    return this.$table.map((link) => seenThrough(this, link.value));
  }

  override [Symbol.iterator](): ProtectedIterator<T> {
    return this.$walk((link) => seenThrough(this, link.value));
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

  private $walk<V>(show: (link: Link<T>) => V): ProtectedIterator<V> {
    const expected = this.modificationCount;
    let link: Link<T> | undefined;
    return new SourceIterator({
      pull: () => {
        checkUnmodified('next', this.modificationCount, expected);
        link = link === undefined ? this.$table.first : this.$table.after(link);
        return link === undefined ? DONE : show(link);
      },
    });
  }

  private $links(): Link<T>[] {
    return this.$table.map((link) => link);
  }

  private $linkOf(key: unknown): Link<T> | undefined {
    return this.$table.byKey.get(withoutProxy(key));
  }

  private $valueOf(link: Link<T> | undefined): T | undefined {
    return link && seenThrough(this, link.value);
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
      if (!mayReplace && (position !== undefined || this.$table.byKey.get(item.key))) {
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
    const links = this.$links().filter((_, index) => leaves[index]);
    return this.$removeLinks(caller, links);
  }

  private $removeLinks(caller: string, links: readonly Link<T>[]): Source<T> {
    this.$ledger.remove(this, caller, links);
    const values = links.map((link) => seenThrough(this, link.value));
    return new Snapshot(values, this);
  }
}
