import { AGAIN, AsyncBase, Fifo, isDone, isWait, WAIT } from '#internal/async';
import type { AsyncInput, Step } from '#internal/async';
import { DONE } from '#internal/sync';

/** An iterator that reads several sources side by side. Those that have a value take turns. */
export abstract class Interleaving<T> extends AsyncBase<T> {
  /** The inputs whose turn will come. One that is being waited for rejoins when it has answered. */
  readonly #turns = new Fifo<AsyncInput<T>>();
  #unfinished = 0;
  #turnsSinceArrival = 0;

  /** Is told of an input that has reached its end. */
  protected retire?(input: AsyncInput<T>): void;

  /** Has an input opened that calls `wake` when it has answered, and puts it last in line. */
  protected join(open: (wake: () => void) => AsyncInput<T>): AsyncInput<T> {
    const input: AsyncInput<T> = open(() => {
      this.#turnsSinceArrival = 0;
      this.#turns.push(input);
      this.wake();
    });
    this.#unfinished++;
    this.#turns.push(input);
    return input;
  }

  /** Pulls the input whose turn it is. `expected` counts the sources that are waited for, and may yet join. */
  protected takeTurn(expected: number): Step<T> {
    const sources = this.#unfinished + expected;
    if (this.#turns.size === 0) return sources === 0 ? DONE : WAIT;
    if (this.#turns.size < sources && ++this.#turnsSinceArrival > 2 * sources) {
      // Our own stages read without a tick, so sources that answer at once would shut out the others.
      this.#turnsSinceArrival = 0;
      return this.after(Promise.resolve(), (): Step<T> => AGAIN);
    }
    const input = this.#turns.shift();
    const value = input.pull();
    if (isWait(value)) return AGAIN;
    if (isDone(value)) {
      this.#unfinished--;
      this.retire?.(input);
      return AGAIN;
    }
    this.#turns.push(input);
    return value;
  }
}
