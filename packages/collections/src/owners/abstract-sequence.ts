import { checkFunction } from '#internal/arguments';
import { AbstractIndexedSource } from '../bases/abstract-indexed-source.js';
import { Snapshot, type Match } from '../bases/abstract-source.js';
import { defineHidden } from '../bases/deep-equality.js';
import { equalTo } from '../bases/equality.js';
import { copyInheritedMethods } from '../bases/lock-down.js';
import { checkIndex, checkNotEmpty, checkPosition, checkUnmodified } from '../failures/checks.js';
import type { Guard, OwnerOptions, Predicate } from '../interfaces/callbacks.js';
import type { Sequence } from '../interfaces/sequence.js';
import type { Sink } from '../interfaces/sink.js';
import type { IndexedSource, Source } from '../interfaces/source.js';
import { ListSource } from '../views/list-source.js';
import { SequenceSink } from '../views/owner-sinks.js';
import { Ledger, toSourceOptions } from './ledger.js';
import { dependOn, makeObservable } from './reactivity.js';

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
  static readonly isObservable = /* @__PURE__ */ makeObservable(this);
  /** @internal */
  static readonly isPatchable = /* @__PURE__ */ copyInheritedMethods(this);
  /** @internal */
  declare protected $changeSignal: boolean;
  /** @internal */
  declare protected readonly $ledger: Ledger<T>;

  constructor(options?: OwnerOptions<T>) {
    super(toSourceOptions(new.target.name, options));
    defineHidden(this, '$ledger', new Ledger(options?.validate));
  }

  /**
   * Replaces `count` values from `index` on with `values`, all checked. Either may be none, or a
   * million. If it throws, it must have changed nothing.
   */
  protected abstract splice(index: number, count: number, values: readonly T[]): void;

  insert(index: number, value: T): this {
    checkPosition('insert', index, this.size);
    return this.$commitSplice(index, 0, this.$admitInPlace('insert', value));
  }

  insertAll(index: number, values: Iterable<T>): this {
    checkPosition('insertAll', index, this.size);
    const expected = this.modificationCount;
    const admitted = this.$ledger.admitAll('insertAll', values);
    checkUnmodified('insertAll', this.modificationCount, expected);
    return this.$commitSplice(index, 0, admitted);
  }

  prepend(value: T): this {
    this.$ledger.admit('prepend', value);
    return this.$commitSplice(0, 0, [value]);
  }

  prependAll(values: Iterable<T>): this {
    return this.$commitSplice(0, 0, this.$ledger.admitAll('prependAll', values));
  }

  append(value: T): this {
    this.$ledger.admit('append', value);
    return this.$commitSplice(this.$storedSize, 0, [value]);
  }

  appendAll(values: Iterable<T>): this {
    const admitted = this.$ledger.admitAll('appendAll', values);
    return this.$commitSplice(this.$storedSize, 0, admitted);
  }

  remove(index: number): T {
    checkIndex('remove', index, this.size);
    return this.$exchangeAt(index, []);
  }

  removeFirst(): T {
    checkNotEmpty('removeFirst', this.size);
    return this.$exchangeAt(0, []);
  }

  removeLast(): T {
    checkNotEmpty('removeLast', this.size);
    return this.$exchangeAt(this.size - 1, []);
  }

  removeFirstOf(value: T): boolean {
    return !!this.$removeFound(this.$searchForward('removeFirstOf', equalTo(this, value)));
  }

  removeFirstMatch<S extends T>(predicate: Guard<T, S>): S | undefined;
  removeFirstMatch(predicate: Predicate<T>): T | undefined;
  removeFirstMatch(predicate: Predicate<T>): T | undefined {
    return this.$removeFound(this.$searchForward('removeFirstMatch', predicate))?.value;
  }

  removeLastOf(value: T): boolean {
    return !!this.$removeFound(this.$searchBackward('removeLastOf', equalTo(this, value)));
  }

  removeLastMatch<S extends T>(predicate: Guard<T, S>): S | undefined;
  removeLastMatch(predicate: Predicate<T>): T | undefined;
  removeLastMatch(predicate: Predicate<T>): T | undefined {
    return this.$removeFound(this.$searchBackward('removeLastMatch', predicate))?.value;
  }

  removeAll(value: T): Source<T> {
    return this.$exchangeEach(this.$indexesWhere('removeAll', equalTo(this, value), true), []);
  }

  removeAllMatches<S extends T>(predicate: Guard<T, S>): Source<S>;
  removeAllMatches(predicate: Predicate<T>): Source<T>;
  removeAllMatches(predicate: Predicate<T>): Source<T> {
    return this.$exchangeEach(this.$indexesWhere('removeAllMatches', predicate, true), []);
  }

  retainAll(value: T): Source<T> {
    return this.$exchangeEach(this.$indexesWhere('retainAll', equalTo(this, value), false), []);
  }

  retainAllMatches(predicate: Predicate<T>): Source<T> {
    return this.$exchangeEach(this.$indexesWhere('retainAllMatches', predicate, false), []);
  }

  replace(index: number, replacement: T): T {
    checkIndex('replace', index, this.size);
    return this.$exchangeAt(index, this.$admitInPlace('replace', replacement));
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
    this.$commitSplice(0, removed.size, []);
    return removed;
  }

  asSource(): IndexedSource<T> {
    return new ListSource(this);
  }

  asSink(): Sink<T> {
    return new SequenceSink(this);
  }

  /** Counts the calls that added or removed values. */
  protected override get modificationCount(): number {
    dependOn(this.$changeSignal);
    return this.$ledger.modificationCount;
  }

  /** @internal The size, read without Vue taking note where a subclass can do that. */
  protected get $storedSize(): number {
    return this.size;
  }

  /** @internal A value that is only being moved, and so should not become a proxy under Vue. */
  protected $storedAt(index: number): T {
    return this.valueAt(index);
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
      if (Boolean(predicate(value, index)) === outcome) indexes.push(index);
    });
    return indexes;
  }

  /** @internal */
  private $replaceWhere(caller: string, predicate: Predicate<T>, replacement: T): Source<T> {
    this.$ledger.admit(caller, replacement);
    return this.$exchangeEach(this.$indexesWhere(caller, predicate, true), [replacement]);
  }

  /** @internal */
  private $removeFound(match: Match<T> | undefined): Match<T> | undefined {
    return match && { index: match.index, value: this.$exchangeAt(match.index, []) };
  }

  /** @internal */
  private $exchangeAt(index: number, substitutes: readonly T[]): T {
    const value = this.valueAt(index);
    this.$commitSplice(index, 1, substitutes);
    return value;
  }

  /** @internal Rewrites the stretch from the first of the ascending indexes to the last. */
  private $exchangeEach(indexes: readonly number[], substitutes: readonly T[]): Source<T> {
    const start = indexes[0] ?? 0;
    const removed: T[] = [];
    const stretch: T[] = [];
    let end = start;
    for (const index of indexes) {
      while (end < index) stretch.push(this.$storedAt(end++));
      removed.push(this.valueAt(end++));
      for (const substitute of substitutes) stretch.push(substitute);
    }
    this.$commitSplice(start, end - start, stretch);
    return new Snapshot(removed, this);
  }

  /** @internal */
  private $commitSplice(index: number, count: number, values: readonly T[]): this {
    const added = values.length;
    if (count > 0 || added > 0) {
      this.splice(index, count, values);
      if (count !== added) this.$ledger.modificationCount++;
      this.$changeSignal = true;
    }
    return this;
  }
}
