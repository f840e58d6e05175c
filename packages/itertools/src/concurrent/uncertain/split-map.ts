import { checkFunction } from '#internal/arguments';
import { Fifo } from '#internal/async';
import { checkSource, closeAndThrow, DONE, Input, NOT_A_SOURCE } from '#internal/sync';
import { NoSuchElementError, type IteratorSource } from '@x/iterators';
import type { HasNext, UncertainIterator } from './uncertain-iterator.js';

/** Makes functions refuse the object as a source. As a class member, the key would defeat tree shaking. */
function markAsNoSource(iterator: object): void {
  (iterator as Record<symbol, boolean>)[NOT_A_SOURCE] = true;
}

interface Parent<T, R> {
  hasEnded: boolean;
  readonly mapper: (value: T) => R;
  close(): void;
}

class Child<T, R> implements UncertainIterator<R> {
  readonly #parent: Parent<T, R>;
  /** The values are dropped when the child is closed. */
  #values: Fifo<T> | undefined = new Fifo();

  constructor(parent: Parent<T, R>) {
    this.#parent = parent;
    markAsNoSource(this);
  }

  feed(value: T): void {
    this.#values?.push(value);
  }

  hasNext(): HasNext {
    if (this.#values?.size) return 'TRUE';
    return this.#values === undefined || this.#parent.hasEnded ? 'FALSE' : 'MAYBE';
  }

  next(): R {
    if (!this.#values?.size) throw new NoSuchElementError('next: no value of this key is waiting');
    const { mapper } = this.#parent;
    try {
      return mapper(this.#values.shift());
    } catch (error) {
      this.close();
      return closeAndThrow(this.#parent, error);
    }
  }

  close(): void {
    this.#values = undefined;
  }
}

/**
 * Splits inputs by key into one {@link UncertainIterator} for each key, which maps that key's values.
 *
 * It keeps a child for every key that it has seen, and each child buffers its values until they are taken.
 * A closed child drops its values, and those still to come. If `split` or `mapper` throws, the inputs are
 * closed. The mapper runs in a child's `next()`. A child without values answers `MAYBE` while inputs remain.
 *
 * @throws TypeError if the inputs are no source, or `split` or `mapper` is no function.
 * @example
 * ```ts
 * const splitter = new SplitMapUncertainIterator([1, 3], (n) => n % 2, (n) => n * 10);
 * splitter.hasNext(); // => 'TRUE'
 * const odd = splitter.next();
 * odd.next(); // => 10
 * odd.hasNext(); // => 'MAYBE'
 * splitter.hasNext(); // => 'MAYBE'
 * odd.next(); // => 30
 * splitter.hasNext(); // => 'FALSE'
 * ```
 */
export class SplitMapUncertainIterator<T, R> implements UncertainIterator<UncertainIterator<R>> {
  readonly #input: Input<T>;
  readonly #split: (value: T) => unknown;
  readonly #parent: Parent<T, R>;
  readonly #children = new Map<unknown, Child<T, R>>();
  #newChild: Child<T, R> | undefined;
  #lastFed: Child<T, R> | undefined;

  constructor(inputs: IteratorSource<T>, split: (value: T) => unknown, mapper: (value: T) => R) {
    checkSource('SplitMapUncertainIterator', inputs, 'inputs');
    checkFunction('SplitMapUncertainIterator', 'split', split);
    checkFunction('SplitMapUncertainIterator', 'mapper', mapper);
    this.#input = new Input(inputs);
    this.#split = split;
    this.#parent = { hasEnded: false, mapper, close: () => this.close() };
    markAsNoSource(this);
  }

  /**
   * Pulls one input, and answers `TRUE` if that opened a new child, `MAYBE` if it went to an existing one,
   * and `FALSE` if the inputs have ended. After `TRUE` it pulls nothing until `next()` has taken the child.
   */
  hasNext(): HasNext {
    if (this.#newChild) return 'TRUE';
    try {
      const value = this.#input.pull();
      if (value !== DONE) return this.#route(value);
    } catch (error) {
      closeAndThrow(this, error);
    }
    this.close();
    return 'FALSE';
  }

  /**
   * Takes the new child. It never pulls an input.
   *
   * @throws NoSuchElementError unless `hasNext()` has just answered `TRUE`.
   */
  next(): UncertainIterator<R> {
    const child = this.#newChild;
    if (!child) throw new NoSuchElementError('next: no new key is waiting');
    this.#newChild = undefined;
    return child;
  }

  /** Closes the inputs. The children that were taken keep the values that they have. */
  close(): void {
    this.#parent.hasEnded = true;
    this.#children.clear();
    this.#newChild = this.#lastFed = undefined;
    this.#input.close();
  }

  /**
   * The child that got the last input, which spares a join from asking them all.
   * @internal
   */
  lastFed(): UncertainIterator<R> | undefined {
    return this.#lastFed;
  }

  #route(value: T): HasNext {
    const split = this.#split;
    const key = split(value);
    let child = this.#children.get(key);
    if (!child) this.#children.set(key, (child = this.#newChild = new Child(this.#parent)));
    child.feed(value);
    this.#lastFed = child;
    return this.#newChild ? 'TRUE' : 'MAYBE';
  }
}
