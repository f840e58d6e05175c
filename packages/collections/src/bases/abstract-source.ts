import { checkFunction } from '#internal/arguments';
import { Input } from '#internal/sync';
import type { IteratorSource, ProtectedIterator } from '@x/iterators';
import { withoutProxy } from '../changes/vue.js';
import { checkSynchronous, checkUnmodified, checkValues, emptyError } from '../failures/checks.js';
import type { Guard, Predicate, SourceOptions } from '../interfaces/callbacks.js';
import type { Source } from '../interfaces/source.js';
import { adoptEquals, equalsOf, equalTo } from './equality.js';
import { lockDown, markAsBase } from './lock-down.js';
import { makePrintable } from './printing.js';
import { SourceIterator } from './source-iterator.js';

// Vue rules out `#private` members in owners and their bases, and a symbol key would keep a bundler
// from dropping the class. So internal members start with `$`, out of the way of a subclass's own.

// So many searches cost about as much as putting all values in a set.
const SEARCHES_BEFORE_SET = 16;

/**
 * The base of a `Source`: a subclass writes `size` and `iterate()`.
 *
 * @example
 * ```ts
 * class Seasons extends AbstractSource<string> {
 *   readonly size = 4;
 *
 *   protected iterate() {
 *     return ['spring', 'summer', 'autumn', 'winter'];
 *   }
 * }
 * new Seasons().getAllMatches((name) => name.endsWith('er')).toArray(); // => ['summer', 'winter']
 * ```
 */
export abstract class AbstractSource<out T> implements Source<T> {
  /** @internal */
  static readonly isPrintable = /* @__PURE__ */ makePrintable(this);
  /** @internal */
  static readonly isBase = /* @__PURE__ */ markAsBase(this);

  constructor(options?: SourceOptions<T>) {
    adoptEquals(new.target.name, this, options);
  }

  abstract readonly size: number;

  /** Gives the values for one walk. What it returns is never handed to a caller. */
  protected abstract iterate(): IteratorSource<T>;

  /** A walk fails fast when this number changes. Override it if values can come and go. */
  protected get modificationCount(): number {
    return 0;
  }

  isEmpty(): boolean {
    return this.size === 0;
  }

  getFirst(): T {
    for (const value of this) return value;
    throw emptyError('getFirst');
  }

  getFirstMatch<S extends T>(predicate: Guard<T, S>): S | undefined;
  getFirstMatch(predicate: Predicate<T>): T | undefined;
  getFirstMatch(predicate: Predicate<T>): T | undefined {
    return this.$searchForward('getFirstMatch', predicate)?.value;
  }

  getAll(value: T): Source<T> {
    return this.getAllMatches(equalTo(this, value));
  }

  getAllMatches<S extends T>(predicate: Guard<T, S>): Source<S>;
  getAllMatches(predicate: Predicate<T>): Source<T>;
  getAllMatches(predicate: Predicate<T>): Source<T> {
    checkFunction('getAllMatches', 'predicate', predicate);
    const matches: T[] = [];
    this.$searchForward('getAllMatches', (value, index) => {
      if (checkSynchronous('getAllMatches', 'predicate', predicate(value, index)))
        matches.push(value);
    });
    return new Snapshot(matches, this);
  }

  contains(value: T): boolean {
    return this.$searchForward('contains', equalTo(this, value)) !== undefined;
  }

  containsMatch(predicate: Predicate<T>): boolean {
    return this.$searchForward('containsMatch', predicate) !== undefined;
  }

  containsAll(values: Iterable<T>): boolean {
    checkValues('containsAll', values);
    const expected = this.modificationCount;
    let searches = 0;
    let held: Set<T> | undefined;
    for (const value of values) {
      checkUnmodified('containsAll', this.modificationCount, expected);
      if (searches++ === SEARCHES_BEFORE_SET && this.$gainsFromSet()) {
        held = new Set(this.toArray().map(withoutProxy));
      }
      if (!(held?.has(withoutProxy(value)) ?? this.contains(value))) return false;
    }
    return true;
  }

  toArray(): T[] {
    // Growing a long array takes several times as long as filling it.
    const values = new Array<T>(this.size);
    let count = 0;
    this.$searchForward('toArray', (value) => {
      values[count++] = value;
    });
    values.length = count;
    return values;
  }

  toJSON(): T[] {
    return this.toArray();
  }

  [Symbol.iterator](): ProtectedIterator<T> {
    const expected = this.modificationCount;
    let input: Input<T> | undefined;
    return new SourceIterator({
      pull: () => {
        checkUnmodified('next', this.modificationCount, expected);
        return (input ??= new Input(this.iterate())).pull();
      },
      close: () => input?.close(),
    });
  }

  /** @internal Whether a set of the values would answer as `contains` does, and faster. */
  protected $gainsFromSet(): boolean {
    return equalsOf(this) === undefined && this.contains === AbstractSource.prototype.contains;
  }

  /** @internal The walk behind every method that takes a predicate. */
  protected $searchForward(caller: string, predicate: Predicate<T>): Match<T> | undefined {
    checkFunction(caller, 'predicate', predicate);
    const expected = this.modificationCount;
    let index = 0;
    for (const value of this) {
      const isMatch = checkSynchronous(caller, 'predicate', predicate(value, index));
      checkUnmodified(caller, this.modificationCount, expected);
      if (isMatch) return { value, index };
      index++;
    }
    return undefined;
  }
}

export interface Match<T> {
  readonly value: T;
  readonly index: number;
}

/** Values taken from a source, with its equality. It is here because it and its base need each other. */
export class Snapshot<T> extends AbstractSource<T> {
  // Enumerable, so that deep equality compares it.
  private readonly values: readonly T[];

  constructor(values: T[], origin: Source<T>) {
    super({ equals: equalsOf(origin) });
    this.values = Object.freeze(values);
    lockDown(this);
  }

  get size(): number {
    return this.values.length;
  }

  override toArray(): T[] {
    return [...this.values];
  }

  protected iterate(): readonly T[] {
    return this.values;
  }
}
