import { AGAIN, AsyncBase, AsyncInput, checkAsyncSource, closeInTurn } from '#internal/async';
import { closeTogether, isAsyncSource, isOneShot, isPromiseLike, WAIT } from '#internal/async';
import type { AsyncSource, Awaitable, ClosableAsyncIterator } from '#internal/async';
import type { Closer, Closing, Failure, Step } from '#internal/async';
import { DONE } from '#internal/pull';
import { isWait, type Host, type Operator, type Pulled } from './host.js';
import type { SharedFeed, Stepper } from './host.js';

const finished = (): typeof DONE => DONE;

class AsyncOperatorIterator<T> extends AsyncBase<T> {
  readonly #inputs: AsyncInput<unknown>[] = [];
  readonly #cleanUps: Closer[] = [];
  #step: Stepper<T>;

  constructor(caller: string, operator: Operator<T>) {
    super();
    this.#step = operator(this.#hostFor(caller));
  }

  protected compute(): Step<T> {
    return this.#step();
  }

  protected override close(failure: Failure | undefined): Closing {
    this.#step = finished;
    const inputs = this.#inputs.splice(0).map((input) => () => input.close(failure !== undefined));
    return closeInTurn([() => closeTogether(inputs), ...this.#cleanUps.splice(0)]);
  }

  #hostFor(caller: string): Host {
    return {
      caller,
      canWait: true,
      isSource: isAsyncSource,
      isOneShot,
      open: (source, name) => {
        checkAsyncSource(caller, source, name);
        const input = this.open(source);
        this.#inputs.push(input);
        return input;
      },
      awaiting: (callback) => this.#awaiting(callback),
      onClose: (cleanUp) => void this.#cleanUps.push(cleanUp),
      wake: () => this.wake(),
    };
  }

  #awaiting<A extends unknown[], R>(callback: (...parameters: A) => Awaitable<R>) {
    let settled: { value: R } | undefined;
    const keep = (value: R): Step<T> => {
      settled = { value };
      return AGAIN;
    };
    return (...parameters: A): R | typeof WAIT => {
      if (settled !== undefined) {
        const { value } = settled;
        settled = undefined;
        return value;
      }
      const result = callback(...parameters);
      if (!isPromiseLike(result)) return result;
      this.after(result, keep);
      return WAIT;
    };
  }
}

/** Runs an operator as an async iterator. */
export function run<T>(caller: string, operator: Operator<T>): ClosableAsyncIterator<T> {
  return new AsyncOperatorIterator(caller, operator);
}

/** An input that belongs to no one iterator. */
class SharedInput<T> implements SharedFeed<T> {
  readonly #input: AsyncInput<T>;
  #arrival: Promise<void> | undefined;
  #announce: (() => void) | undefined;

  constructor(source: AsyncSource<T>) {
    this.#input = new AsyncInput(source, this);
  }

  pull(reader: Pick<Host, 'wake'>): Pulled<T> {
    const value = this.#input.pull();
    if (isWait(value)) {
      // Through a promise, each reader goes on in its own async context, and not in the first one's.
      this.#arrival ??= new Promise((resolve) => (this.#announce = resolve));
      void this.#arrival.then(() => reader.wake());
    } else this.wake();
    return value;
  }

  wake(): void {
    this.#announce?.();
    this.#arrival = this.#announce = undefined;
  }

  close(): Closing {
    this.wake();
    return this.#input.close();
  }
}

export function share<T>(caller: string, operator: Operator<T>): SharedFeed<T> {
  return new SharedInput(run(caller, operator));
}

/** Runs an operator for its one value, if it has one. A bad argument throws at once. */
export function only<T>(caller: string, operator: Operator<T>): Promise<T | undefined> {
  const iterator = run(caller, operator);
  return iterator.next().then(async ({ value }) => {
    await iterator.return();
    return value;
  });
}
