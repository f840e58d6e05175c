import { checkFunction, checkNumber } from '#internal/arguments';
import { AbstractSource, Snapshot } from '../bases/abstract-source.js';
import { defineHidden } from '../bases/deep-equality.js';
import { equalTo } from '../bases/equality.js';
import { copyInheritedMethods } from '../bases/lock-down.js';
import type { SpliceFeed } from '../changes/feed.js';
import { toSourceOptions } from '../changes/rules.js';
import { SpliceLedger } from '../changes/splice-ledger.js';
import { dependOn, makeObservable } from '../changes/vue.js';
import {
  checkIndex,
  checkNotEmpty,
  checkSynchronous,
  checkUnmodified,
} from '../failures/checks.js';
import type { Guard, OwnerOptionsWithSchemas, Predicate } from '../interfaces/callbacks.js';
import type { Sink } from '../interfaces/sink.js';
import type { Source } from '../interfaces/source.js';
import type { Stack } from '../interfaces/stack.js';
import { CollectionSource } from '../views/collection-source.js';
import { StackSink } from '../views/owner-sinks.js';
import { changesValue } from './rearranging.js';

/**
 * The base of a `Stack`: a subclass writes `size`, `iterate()` from the top down, and
 * `spliceTop(…)`. The base checks, validates and fails fast, and makes each change with one
 * `spliceTop`, after all callbacks.
 *
 * @example
 * ```ts
 * class Folders extends AbstractStack<string> {
 *   readonly names: string[] = [];
 *
 *   get size() {
 *     return this.names.length;
 *   }
 *
 *   protected *iterate() {
 *     for (let index = this.size - 1; index >= 0; index--) yield this.names[index]!;
 *   }
 *
 *   protected spliceTop(count: number, values: readonly string[]) {
 *     this.names.length -= count;
 *     for (const value of values) this.names.push(value);
 *   }
 * }
 * new Folders().pushAll(['usr', 'lib']).pop(); // => 'lib'
 * ```
 */
export abstract class AbstractStack<in out T> extends AbstractSource<T> implements Stack<T> {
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
      values: () => this.$topValues(this.size),
      range: (index, count) => this.$topValues(index + count).slice(index),
      modificationCount: () => this.modificationCount,
      splice: (owner, index, count, values) => {
        const pushes = this.$topValues(index).concat(values).reverse();
        (owner as this).spliceTop(index + count, pushes);
      },
    });
    defineHidden(this, '$ledger', ledger);
  }

  /**
   * Drops `count` values from the top and then pushes `values` in order, all checked. Either may be
   * none, or a million. If it throws, it must have changed nothing. It may call other mutators only
   * afterwards.
   */
  protected abstract spliceTop(count: number, values: readonly T[]): void;

  /** Returns the value at a checked index by walking down to it. Override it to be faster. */
  protected valueAt(index: number): T {
    return this.$searchForward('get', (_value, depth) => depth === index)?.value as T;
  }

  push(value: T): this {
    this.$ledger.admit('push', value);
    return this.$commitSplice('push', 0, [value]);
  }

  pushAll(values: Iterable<T>): this {
    return this.$commitSplice('pushAll', 0, this.$ledger.admitAll('pushAll', values));
  }

  pop(): T {
    checkNotEmpty('pop', this.size);
    return this.$exchangeTop('pop', []);
  }

  popAll(count: number): Source<T> {
    const { size } = this;
    const rule = `a non-negative integer up to the size ${size}`;
    checkNumber('popAll', 'count', count, rule, (n) => Number.isInteger(n) && n >= 0 && n <= size);
    return this.$popWhile('popAll', (_value, index) => index < count);
  }

  popAllMatches<S extends T>(predicate: Guard<T, S>): Source<S>;
  popAllMatches(predicate: Predicate<T>): Source<T>;
  popAllMatches(predicate: Predicate<T>): Source<T> {
    checkFunction('popAllMatches', 'predicate', predicate);
    return this.$popWhile('popAllMatches', predicate);
  }

  get(index: number): T {
    checkIndex('get', index, this.size);
    return this.valueAt(index);
  }

  override getFirst(): T {
    checkNotEmpty('getFirst', this.size);
    return this.valueAt(0);
  }

  firstIndexOf(value: T): number | undefined {
    return this.$searchForward('firstIndexOf', equalTo(this, value))?.index;
  }

  firstIndexOfMatch(predicate: Predicate<T>): number | undefined {
    return this.$searchForward('firstIndexOfMatch', predicate)?.index;
  }

  replace(value: T): T {
    checkNotEmpty('replace', this.size);
    const expected = this.modificationCount;
    this.$ledger.admit('replace', value);
    checkUnmodified('replace', this.modificationCount, expected);
    return this.$exchangeTop('replace', [value]);
  }

  clear(): Source<T> {
    return this.$popWhile('clear', () => true);
  }

  asSource(): Source<T> {
    return new CollectionSource(this);
  }

  asSink(): Sink<T> {
    return new StackSink(this);
  }

  /** Counts the calls that added or removed values. */
  protected override get modificationCount(): number {
    dependOn(this.$changeSignal);
    return this.$ledger.modificationCount;
  }

  /** @internal */
  protected $changeFeed(): SpliceFeed<T> {
    return this.$ledger.feed();
  }

  /** @internal */
  private $popWhile(caller: string, predicate: Predicate<T>): Source<T> {
    const popped: T[] = [];
    this.$searchForward(caller, (value, index) => {
      if (!checkSynchronous(caller, 'predicate', predicate(value, index))) return true;
      popped.push(value);
      return false;
    });
    // The predicate may have replaced the top since it saw it.
    if (popped.length > 0) popped[0] = this.valueAt(0);
    this.$commitSplice(caller, popped.length, []);
    return new Snapshot(popped, this);
  }

  /** @internal */
  private $exchangeTop(caller: string, substitutes: readonly T[]): T {
    const top = this.valueAt(0);
    if (changesValue(top, substitutes)) this.$commitSplice(caller, 1, substitutes);
    return top;
  }

  /** @internal */
  private $topValues(count: number): T[] {
    const values: T[] = [];
    if (count > 0) this.$searchForward('onChange', (value) => values.push(value) === count);
    return values;
  }

  /** @internal */
  private $commitSplice(caller: string, count: number, values: readonly T[]): this {
    const added = values.length;
    if (count === 0 && added === 0) return this;
    if (this.$ledger.isFollowed) return this.$commitFollowed(caller, count, values);
    this.spliceTop(count, values);
    if (count !== added) this.$ledger.modificationCount++;
    this.$ledger.revision++;
    this.$changeSignal = true;
    return this;
  }

  /** @internal It stands apart so that `push` and `pop` stay small enough to be inlined whole. */
  private $commitFollowed(caller: string, count: number, values: readonly T[]): this {
    this.$ledger.splice(this, caller, { index: 0, count, values: values.slice().reverse() });
    return this;
  }
}
