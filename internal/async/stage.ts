import { DONE } from '#internal/pull';
import type { AsyncInput } from './input.js';
import { AsyncBase } from './iterator.js';
import type { AsyncSource } from './source.js';
import { WAIT, type Step } from './step.js';

/** An async iterator that takes one step for each value of one source. */
export abstract class AsyncStage<In, Out> extends AsyncBase<Out> {
  /** @internal */
  protected readonly input: AsyncInput<In>;

  constructor(source: AsyncSource<In>) {
    super();
    this.input = this.open(source);
    const { prototype } = AsyncStage;
    if (this.compute === prototype.compute && this.wake === prototype.wake) {
      this.relayFrom(this.input);
    }
  }

  /**
   * Gives a value to yield, `AGAIN` to yield none, `DONE`, or the result of `after()`.
   * @internal
   */
  protected abstract accept(value: In, index: number): Step<Out>;

  /**
   * Takes the steps after the source's end, until it says `DONE`.
   * @internal
   */
  protected flush(): Step<Out> {
    return DONE;
  }

  /** @internal */
  protected compute(): Step<Out> {
    const value = this.input.pull();
    if (value === WAIT) return WAIT;
    return value === DONE ? this.flush() : this.accept(value, this.input.index);
  }
}
