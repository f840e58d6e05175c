import { checkFunction } from '#internal/arguments';
import { Action, advance, close, createStage, STAGE, stageOf } from '#internal/sync';
import type { DONE, IteratorSource, Stage } from '#internal/sync';
import { AbstractIterator } from '../base/abstract-iterator.js';
import { removeBelow, removeOnce } from '../base/remove-once.js';

/**
 * Yields each value converted. It passes `remove()` to its source.
 *
 * @example
 * ```ts
 * [...new ConvertingIterator(['a', 'b'], (text, index) => text + index)]; // => ['a0', 'b1']
 * ```
 */
export class ConvertingIterator<T, R> extends AbstractIterator<R> {
  readonly #stage: Stage<R>;

  constructor(source: IteratorSource<T>, converter: (value: T, index: number) => R);
  /** @internal A function that only makes this iterator has the checks done in its own name. */
  // eslint-disable-next-line @typescript-eslint/unified-signatures -- this one is not published
  constructor(source: IteratorSource<T>, converter: (value: T, index: number) => R, caller: string);
  constructor(
    source: IteratorSource<T>,
    converter: (value: T, index: number) => R,
    caller = 'ConvertingIterator',
  ) {
    const below = stageOf(source, caller);
    checkFunction(caller, 'converter', converter);
    const stage = createStage<R>(Action.Map, undefined, converter, below);
    // A subclass may override `compute()` or `close()`, so it gets a stage that calls them.
    super(new.target === ConvertingIterator && STAGE, stage);
    this.#stage = stage;
    stage.held = this;
  }

  protected compute(): R | typeof DONE {
    return advance(this.#stage);
  }

  protected override close(): void {
    close(this.#stage);
  }

  override remove(): void {
    removeOnce(AbstractIterator.stageOf(this), () => removeBelow(this.#stage));
  }
}
