import { checkFunction } from '#internal/arguments';
import { checkSource, DONE, Input, type IteratorSource, type Step } from '#internal/pull';
import { AbstractIterator } from '../base/abstract-iterator.js';
import { removeFrom, removeOnce } from '../base/remove-once.js';

/**
 * Yields each value converted. It passes `remove()` to its source.
 *
 * @example
 * ```ts
 * [...new ConvertingIterator(['a', 'b'], (text, index) => text + index)]; // => ['a0', 'b1']
 * ```
 */
export class ConvertingIterator<T, R> extends AbstractIterator<R> {
  readonly #step: Step<T> & { converter: (value: T, index: number) => R };

  constructor(source: IteratorSource<T>, converter: (value: T, index: number) => R);
  /** @internal A function that only makes this iterator has the checks done in its own name. */
  // eslint-disable-next-line @typescript-eslint/unified-signatures -- this one is not published
  constructor(source: IteratorSource<T>, converter: (value: T, index: number) => R, caller: string);
  constructor(
    source: IteratorSource<T>,
    converter: (value: T, index: number) => R,
    caller = 'ConvertingIterator',
  ) {
    super();
    checkSource(caller, source);
    checkFunction(caller, 'converter', converter);
    this.#step = { input: new Input(source), converter, index: 0 };
    if (new.target === ConvertingIterator) AbstractIterator.stageOf(this).step = this.#step;
  }

  protected compute(): R | typeof DONE {
    const step = this.#step;
    const { input, converter } = step;
    const value = input.pull();
    return value === DONE ? DONE : converter(value, step.index++);
  }

  protected override close(): void {
    this.#step.input.close();
  }

  override remove(): void {
    removeOnce(this, () => removeFrom(this.#step.input));
  }
}
