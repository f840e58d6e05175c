import { checkFunction } from '#internal/arguments';
import { Action, advance, close, createStage, STAGE, stageOf } from '#internal/sync';
import type { DONE, IteratorSource, Stage } from '#internal/sync';
import { AbstractIterator } from '../base/abstract-iterator.js';
import { removeBelow, removeOnce } from '../base/remove-once.js';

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
  readonly #stage: Stage<S>;

  constructor(source: IteratorSource<T>, predicate: (value: T, index: number) => value is S);
  // Joined in a union, the two signatures would lose the guard.
  // eslint-disable-next-line @typescript-eslint/unified-signatures
  constructor(source: IteratorSource<T>, predicate: (value: T, index: number) => unknown);
  /** @internal A function that only makes this iterator has the checks done in its own name. */
  constructor(
    source: IteratorSource<T>,
    predicate: (value: T, index: number) => unknown,
    // eslint-disable-next-line @typescript-eslint/unified-signatures -- this one is not published
    caller: string,
  );
  constructor(
    source: IteratorSource<T>,
    predicate: (value: T, index: number) => unknown,
    caller = 'FilteredIterator',
  ) {
    const below = stageOf(source, caller);
    checkFunction(caller, 'predicate', predicate);
    const stage = createStage<S>(Action.Filter, undefined, predicate, below);
    // A subclass may override `compute()` or `close()`, so it gets a stage that calls them.
    super(new.target === FilteredIterator && STAGE, stage);
    this.#stage = stage;
    stage.held = this;
  }

  protected compute(): S | typeof DONE {
    return advance(this.#stage);
  }

  protected override close(): void {
    close(this.#stage);
  }

  override remove(): void {
    removeOnce(AbstractIterator.stageOf(this), () => removeBelow(this.#stage));
  }
}
