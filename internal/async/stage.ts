import type { AsyncInput } from './input.js';
import { AsyncBase } from './iterator.js';
import type { AsyncSource } from './source.js';
import { isMarker, type Step } from './step.js';

/** An async iterator that takes one step for each value of one source. */
export abstract class AsyncStage<In, Out> extends AsyncBase<Out> {
  /** @internal */
  protected readonly input: AsyncInput<In>;

  constructor(source: AsyncSource<In>) {
    super();
    this.input = this.open(source);
  }

  /**
   * Gives a value to yield, `AGAIN` to yield none, `DONE`, or the result of `after()`.
   * @internal
   */
  protected abstract accept(value: In, index: number): Step<Out>;

  /** @internal */
  protected compute(): Step<Out> {
    const value = this.input.pull();
    return isMarker(value) ? value : this.accept(value, this.input.index);
  }
}
