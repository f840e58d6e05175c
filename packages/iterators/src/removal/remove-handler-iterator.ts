import { checkFunction } from '#internal/arguments';
import { checkSource, DONE, Input, type IteratorSource } from '#internal/sync';
import { AbstractIterator } from '../base/abstract-iterator.js';
import type { removableBrand, RemovableIterator } from './removable-iterator.js';
import { removeOnce } from '../base/remove-once.js';

/**
 * Yields the values; `remove()` gives the last one to a handler and leaves the source alone. It
 * holds that value.
 *
 * @example
 * ```ts
 * const rejected: string[] = [];
 * const names = new RemoveHandlerIterator(['Ada', '?'], (name) => rejected.push(name));
 * for (const name of names) if (name === '?') names.remove();
 * rejected; // => ['?']
 * ```
 */
export class RemoveHandlerIterator<T> extends AbstractIterator<T> implements RemovableIterator<T> {
  declare readonly [removableBrand]: true;
  readonly #input: Input<T>;
  readonly #handler: (value: T) => unknown;
  #last: T | typeof DONE = DONE;

  constructor(source: IteratorSource<T>, handler: (value: T) => unknown) {
    super();
    checkSource('RemoveHandlerIterator', source);
    checkFunction('RemoveHandlerIterator', 'handler', handler);
    this.#input = new Input(source);
    this.#handler = handler;
  }

  protected compute(): T | typeof DONE {
    return (this.#last = this.#input.pull());
  }

  protected override close(): void {
    this.#last = DONE;
    this.#input.close();
  }

  override remove(): void {
    removeOnce(AbstractIterator.stageOf(this), () =>
      this.#handler.call(undefined, this.#last as T),
    );
  }
}
