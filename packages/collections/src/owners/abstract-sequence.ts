import { checkFunction } from '#internal/arguments';
import { AbstractIndexedSource } from '../bases/abstract-indexed-source.js';
import { Snapshot, type Match } from '../bases/abstract-source.js';
import { defineHidden } from '../bases/deep-equality.js';
import { equalTo } from '../bases/equality.js';
import { copyInheritedMethods } from '../bases/lock-down.js';
import { indexClaimer } from '../changes/claiming.js';
import type { SpliceFeed } from '../changes/feed.js';
import { toSourceOptions } from '../changes/rules.js';
import { SpliceLedger } from '../changes/splice-ledger.js';
import { dependOn, makeObservable, withoutProxy } from '../changes/vue.js';
import {
  checkIndex,
  checkNotEmpty,
  checkPosition,
  checkSynchronous,
  checkUnchanged,
  checkUnmodified,
} from '../failures/checks.js';
import type { Guard, OwnerOptionsWithSchemas, Predicate } from '../interfaces/callbacks.js';
import type { Sequence } from '../interfaces/sequence.js';
import type { Sink } from '../interfaces/sink.js';
import type { IndexedSource, Source } from '../interfaces/source.js';
import { ListSource } from '../views/list-source.js';
import { SequenceSink } from '../views/owner-sinks.js';
import { arrayOf, changesValue, differenceOf, sortedIndexes } from './rearranging.js';

/**
 * The base of a `Sequence`: a subclass writes `size`, `valueAt(index)` and `splice(…)`. The base
 * checks, validates and fails fast, and makes each change with one `splice`, after all callbacks.
 *
 * @example
 * ```ts
 * class Letters extends AbstractSequence<string> {
 *   text = '';
 *
 *   get size() {
 *     return this.text.length;
 *   }
 *
 *   protected valueAt(index: number) {
 *     return this.text.charAt(index);
 *   }
 *
 *   protected splice(index: number, count: number, values: readonly string[]) {
 *     this.text = this.text.slice(0, index) + values.join('') + this.text.slice(index + count);
 *   }
 * }
 * new Letters().appendAll(['a', 't']).prepend('c').text; // => 'cat'
 * ```
 */
export abstract class AbstractSequence<in out T>
  extends AbstractIndexedSource<T>
  implements Sequence<T>
{
  /** @internal */
  static readonly $signalSetup = /* @__PURE__ */ makeObservable(this);
  /** @internal */
  static readonly $methodSetup = /* @__PURE__ */ copyInheritedMethods(this);
  /** @internal */
  declare protected $changeSignal: boolean;
  /** @internal */
  declare protected readonly $ledger: SpliceLedger<T>;

  constructor(options?: OwnerOptionsWithSchemas<T>) {
    super(toSourceOptions(new.target.name, options));
    const ledger = new SpliceLedger<T>(new.target.name, options, {
      values: () => this.$shownRange(0, this.size),
      range: (index, count) => this.$shownRange(index, count),
      modificationCount: () => this.modificationCount,
      splice: (owner, index, count, values) => (owner as this).splice(index, count, values),
    });
    defineHidden(this, '$ledger', ledger);
  }

  /**
   * Replaces `count` values from `index` on with `values`, all checked. Either may be none, or a
   * million. If it throws, it must have changed nothing. It may call other mutators only afterwards.
   */
  protected abstract splice(index: number, count: number, values: readonly T[]): void;

  insert(index: number, value: T): this {
    checkPosition('insert', index, this.size);
    return this.$commitSplice('insert', index, 0, this.$admitInPlace('insert', value));
  }

  insertAll(index: number, values: Iterable<T>): this {
    checkPosition('insertAll', index, this.size);
    const expected = this.modificationCount;
    const admitted = this.$ledger.admitAll('insertAll', values);
    checkUnmodified('insertAll', this.modificationCount, expected);
    return this.$commitSplice('insertAll', index, 0, admitted);
  }

  prepend(value: T): this {
    this.$ledger.admit('prepend', value);
    return this.$commitSplice('prepend', 0, 0, [value]);
  }

  prependAll(values: Iterable<T>): this {
    return this.$commitSplice('prependAll', 0, 0, this.$ledger.admitAll('prependAll', values));
  }

  append(value: T): this {
    this.$ledger.admit('append', value);
    return this.$commitSplice('append', this.$storedSize, 0, [value]);
  }

  appendAll(values: Iterable<T>): this {
    const admitted = this.$ledger.admitAll('appendAll', values);
    return this.$commitSplice('appendAll', this.$storedSize, 0, admitted);
  }

  remove(index: number): T {
    checkIndex('remove', index, this.size);
    return this.$exchangeAt('remove', index, []);
  }

  removeFirst(): T {
    checkNotEmpty('removeFirst', this.size);
    return this.$exchangeAt('removeFirst', 0, []);
  }

  removeLast(): T {
    checkNotEmpty('removeLast', this.size);
    return this.$exchangeAt('removeLast', this.size - 1, []);
  }

  removeFirstOf(value: T): boolean {
    return !!this.$removeFirstWhere('removeFirstOf', equalTo(this, value));
  }

  removeFirstMatch<S extends T>(predicate: Guard<T, S>): S | undefined;
  removeFirstMatch(predicate: Predicate<T>): T | undefined;
  removeFirstMatch(predicate: Predicate<T>): T | undefined {
    return this.$removeFirstWhere('removeFirstMatch', predicate)?.value;
  }

  removeLastOf(value: T): boolean {
    return !!this.$removeLastWhere('removeLastOf', equalTo(this, value));
  }

  removeLastMatch<S extends T>(predicate: Guard<T, S>): S | undefined;
  removeLastMatch(predicate: Predicate<T>): T | undefined;
  removeLastMatch(predicate: Predicate<T>): T | undefined {
    return this.$removeLastWhere('removeLastMatch', predicate)?.value;
  }

  removeAll(value: T): Source<T> {
    return this.$exchangeWhere('removeAll', equalTo(this, value), true, []);
  }

  removeAllMatches<S extends T>(predicate: Guard<T, S>): Source<S>;
  removeAllMatches(predicate: Predicate<T>): Source<T>;
  removeAllMatches(predicate: Predicate<T>): Source<T> {
    return this.$exchangeWhere('removeAllMatches', predicate, true, []);
  }

  retainAll(value: T): Source<T> {
    return this.$exchangeWhere('retainAll', equalTo(this, value), false, []);
  }

  retainAllMatches(predicate: Predicate<T>): Source<T> {
    return this.$exchangeWhere('retainAllMatches', predicate, false, []);
  }

  replace(index: number, replacement: T): T {
    checkIndex('replace', index, this.size);
    return this.$exchangeAt('replace', index, this.$admitInPlace('replace', replacement));
  }

  replaceAll(value: T, replacement: T): Source<T> {
    return this.$replaceWhere('replaceAll', equalTo(this, value), replacement);
  }

  replaceAllMatches<S extends T>(predicate: Guard<T, S>, replacement: T): Source<S>;
  replaceAllMatches(predicate: Predicate<T>, replacement: T): Source<T>;
  replaceAllMatches(predicate: Predicate<T>, replacement: T): Source<T> {
    return this.$replaceWhere('replaceAllMatches', predicate, replacement);
  }

  clear(): Source<T> {
    const removed = new Snapshot(this.toArray(), this);
    this.$commitSplice('clear', 0, removed.size, []);
    return removed;
  }

  /**
   * Sorts the values, stably, in O(n log n). `compare` also sees `undefined`.
   *
   * @throws `TypeError` if `compare` gives `NaN` or anything but a number.
   *
   * @example
   * ```ts
   * new ListSequence([10, 9, 1]).sort((a, b) => a - b).toArray(); // => [1, 9, 10]
   * ```
   */
  sort(compare: (a: T, b: T) => number): this {
    checkFunction('sort', 'compare', compare);
    return this.$rewrite('sort', (shown, stored) =>
      sortedIndexes(shown, compare).map((index) => stored[index] as T),
    );
  }

  /**
   * Moves a value so that it ends at index `to`, in O(the distance).
   *
   * @throws `IndexOutOfBoundsError` unless both indexes are below the size.
   *
   * @example
   * ```ts
   * new ListSequence(['a', 'b', 'c']).move(0, 2).toArray(); // => ['b', 'c', 'a']
   * ```
   */
  move(from: number, to: number): this {
    checkIndex('move', from, this.size);
    checkIndex('move', to, this.size);
    const start = Math.min(from, to);
    const before = this.$storedRange(start, Math.abs(to - from) + 1);
    const turn = from < to ? 1 : -1;
    const after = before.slice(turn).concat(before.slice(0, turn));
    return this.$commitDifference('move', start, before, after);
  }

  /**
   * Hands out a copy of the values and takes what the callback left in it, as one change in O(n).
   * `validate` sees the values that are new.
   *
   * @throws `TypeError` if the callback is async, and `ConcurrentModificationError` if it changes
   * the sequence itself.
   *
   * @example
   * ```ts
   * const tags = new ListSequence(['old', 'sale']);
   * tags.edit((draft) => {
   *   draft.shift();
   *   draft.push('new');
   * });
   * tags.toArray(); // => ['sale', 'new']
   * ```
   */
  edit(change: (draft: T[]) => void): this {
    checkFunction('edit', 'change', change);
    const fill: (draft: T[]) => unknown = change;
    return this.$rewrite('edit', (shown, stored) => {
      const draft = shown.slice();
      checkSynchronous('edit', 'change', fill(draft));
      const claimIndex = indexClaimer(shown, withoutProxy);
      return Array.from(draft, (value) => {
        const index = claimIndex(value);
        if (index !== undefined) return stored[index] as T;
        this.$ledger.admit('edit', value);
        return value;
      });
    });
  }

  asSource(): IndexedSource<T> {
    return new ListSource(this);
  }

  asSink(): Sink<T> {
    return new SequenceSink(this);
  }

  /** Counts the calls that added, removed or moved values. */
  protected override get modificationCount(): number {
    dependOn(this.$changeSignal);
    return this.$ledger.modificationCount;
  }

  /** @internal */
  protected $changeFeed(): SpliceFeed<T> {
    return this.$ledger.feed();
  }

  /** @internal The size, read without Vue taking note where a subclass can do that. */
  protected get $storedSize(): number {
    return this.size;
  }

  /** @internal A value that is only being moved, and so should not become a proxy under Vue. */
  protected $storedAt(index: number): T {
    return this.valueAt(index);
  }

  /** @internal */
  private $shownRange(index: number, count: number): T[] {
    return arrayOf(count, (offset) => this.valueAt(index + offset));
  }

  /** @internal */
  private $storedRange(index: number, count: number): T[] {
    return arrayOf(count, (offset) => this.$storedAt(index + offset));
  }

  /** @internal Admits a value for an index, which is void if `validate` adds or removes others. */
  private $admitInPlace(caller: string, value: T): [T] {
    const expected = this.modificationCount;
    this.$ledger.admit(caller, value);
    checkUnmodified(caller, this.modificationCount, expected);
    return [value];
  }

  /** @internal */
  private $indexesWhere(caller: string, predicate: Predicate<T>, outcome: boolean): number[] {
    checkFunction(caller, 'predicate', predicate);
    const indexes: number[] = [];
    this.$searchForward(caller, (value, index) => {
      const isMatch = checkSynchronous(caller, 'predicate', predicate(value, index));
      if (Boolean(isMatch) === outcome) indexes.push(index);
    });
    return indexes;
  }

  /** @internal */
  private $replaceWhere(caller: string, predicate: Predicate<T>, replacement: T): Source<T> {
    this.$ledger.admit(caller, replacement);
    return this.$exchangeWhere(caller, predicate, true, [replacement]);
  }

  /** @internal */
  private $removeFirstWhere(caller: string, predicate: Predicate<T>): Match<T> | undefined {
    return this.$removeFound(caller, this.$searchForward(caller, predicate));
  }

  /** @internal */
  private $removeLastWhere(caller: string, predicate: Predicate<T>): Match<T> | undefined {
    return this.$removeFound(caller, this.$searchBackward(caller, predicate));
  }

  /** @internal */
  private $removeFound(caller: string, match: Match<T> | undefined): Match<T> | undefined {
    return match && { index: match.index, value: this.$exchangeAt(caller, match.index, []) };
  }

  /** @internal */
  private $exchangeAt(caller: string, index: number, substitutes: readonly T[]): T {
    const value = this.valueAt(index);
    if (changesValue(value, substitutes)) this.$commitSplice(caller, index, 1, substitutes);
    return value;
  }

  /** @internal Rewrites the stretch from the first value with this outcome to the last. */
  private $exchangeWhere(
    caller: string,
    predicate: Predicate<T>,
    outcome: boolean,
    substitutes: readonly T[],
  ): Source<T> {
    const indexes = this.$indexesWhere(caller, predicate, outcome);
    const start = indexes[0] ?? 0;
    const removed: T[] = [];
    const stretch: T[] = [];
    let end = start;
    for (const index of indexes) {
      while (end < index) stretch.push(this.$storedAt(end++));
      removed.push(this.valueAt(end++));
      for (const substitute of substitutes) stretch.push(substitute);
    }
    if (removed.some((value) => changesValue(value, substitutes))) {
      this.$commitSplice(caller, start, end - start, stretch);
    }
    return new Snapshot(removed, this);
  }

  /**
   * @internal Replaces all values with what `derive` makes of them. It gets them as callbacks should
   * see them and as they are stored, which differ only under Vue.
   */
  private $rewrite(caller: string, derive: (shown: T[], stored: T[]) => T[]): this {
    const { modificationCount, $ledger: ledger } = this;
    const { revision } = ledger;
    const shown = this.$shownRange(0, this.size);
    const stored = this.$storedRange(0, shown.length);
    const derived = derive(shown, stored);
    checkUnchanged(
      caller,
      this.modificationCount === modificationCount && ledger.revision === revision,
    );
    return this.$commitDifference(caller, 0, stored, derived);
  }

  /** @internal Changes the stretch at `start`. Values may move in it, so that disturbs a walk. */
  private $commitDifference(caller: string, start: number, before: T[], after: T[]): this {
    const { index, count, values } = differenceOf(before, after);
    return this.$commitSplice(caller, start + index, count, values, true);
  }

  /** @internal */
  private $commitSplice(
    caller: string,
    index: number,
    count: number,
    values: readonly T[],
    disturbsWalks = count !== values.length,
  ): this {
    if (count === 0 && values.length === 0) return this;
    const ledger = this.$ledger;
    if (ledger.isFollowed) {
      ledger.splice(this, caller, { index, count, values, disturbsWalks });
      return this;
    }
    this.splice(index, count, values);
    if (disturbsWalks) ledger.modificationCount++;
    ledger.revision++;
    this.$changeSignal = true;
    return this;
  }
}
