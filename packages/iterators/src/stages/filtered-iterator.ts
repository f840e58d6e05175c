import { checkFunction } from '#internal/arguments';
import { checkSource, DONE, Input, type IteratorSource, type Step } from '#internal/pull';
import { AbstractIterator } from '../base/abstract-iterator.js';
import { removeFrom, removeOnce } from '../base/remove-once.js';

/**
 * Yields the values that satisfy a predicate, narrowed if it is a type guard. It passes `remove()`
 * to its source.
 *
 * @example
 * ```ts
 * [...new FilteredIterator([1, 2, 3, 4], (n) => n % 2 === 0)]; // => [2, 4]
 * ```
 */
export class FilteredIterator<T, S extends T = T> extends AbstractIterator<S> {
  readonly #step: Step<T> & { predicate: (value: T, index: number) => unknown };

  constructor(source: IteratorSource<T>, predicate: (value: T, index: number) => value is S);
  // Joined in a union, the two signatures would lose the guard.
  // eslint-disable-next-line @typescript-eslint/unified-signatures
  constructor(source: IteratorSource<T>, predicate: (value: T, index: number) => unknown);
  constructor(source: IteratorSource<T>, predicate: (value: T, index: number) => unknown) {
    super();
    checkSource('FilteredIterator', source);
    checkFunction('FilteredIterator', 'predicate', predicate);
    this.#step = { input: new Input(source), predicate, index: 0 };
    if (new.target === FilteredIterator) AbstractIterator.stageOf(this).step = this.#step;
  }

  protected compute(): S | typeof DONE {
    const step = this.#step;
    const { input, predicate } = step;
    for (;;) {
      const value = input.pull();
      if (value === DONE || predicate(value, step.index++)) return value as S | typeof DONE;
    }
  }

  protected override close(): void {
    this.#step.input.close();
  }

  override remove(): void {
    removeOnce(this, () => removeFrom(this.#step.input));
  }
}
