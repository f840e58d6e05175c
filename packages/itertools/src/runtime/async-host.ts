import { AsyncBase, AsyncInput, channelTo, checkAsyncSource, closeInTurn } from '#internal/async';
import { closeTogether, isAsyncSource, isDone, isOneShot, isPromiseLike } from '#internal/async';
import { dropHold, isWait, readFirst, WAIT } from '#internal/async';
import type { AsyncSource, Awaitable, ClosableAsyncIterator } from '#internal/async';
import type { Closer, Closing, Failure, Step } from '#internal/async';
import { DONE } from '#internal/sync';
import type { Host, Operator, Pulled, SharedFeed, Stepper } from './host.js';

/** The host under which sources and callbacks may make an operator wait. */
export interface AsyncHost extends Host {
  /** Sets what to do whenever something that was waited for has come, even if no reader waits. */
  onWake(listener: () => void): void;
  /** Lets timers run while the operator works, even if its sources never wait for the event loop. */
  pace(): void;
}

const finished = (): typeof DONE => DONE;

class AsyncOperatorIterator<T> extends AsyncBase<T> {
  readonly #inputs: AsyncInput<unknown>[] = [];
  readonly #cleanUps: Closer[] = [];
  #onWake: (() => void) | undefined;
  #step: Stepper<T>;

  constructor(caller: string, operator: Operator<T, AsyncHost>) {
    super();
    const sources: unknown[] = [];
    try {
      this.#step = operator(this.#hostFor(caller, sources));
      sources.length = 0;
    } catch (error) {
      // A call with a bad argument leaves its sources to be read.
      sources.forEach(dropHold);
      throw error;
    }
  }

  protected compute(): Step<T> {
    return this.#step();
  }

  protected override wake(): void {
    this.#onWake?.();
    super.wake();
  }

  protected override close(failure: Failure | undefined): Closing {
    this.#step = finished;
    this.#onWake = undefined;
    const inputs = this.#inputs.splice(0).map((input) => () => input.close(failure !== undefined));
    return closeInTurn([() => closeTogether(inputs), ...this.#cleanUps.splice(0)]);
  }

  #hostFor(caller: string, sources: unknown[]): AsyncHost {
    const wake = () => this.wake();
    return {
      caller,
      canWait: true,
      room: this.waitingRoom(),
      isSource: isAsyncSource,
      isOneShot,
      open: (source, name) => {
        checkAsyncSource(caller, source, name);
        const input = this.open(source);
        this.#inputs.push(input);
        sources.push(source);
        return input;
      },
      awaiting: (callback) => awaiting(callback, wake),
      onClose: (cleanUp) => void this.#cleanUps.push(cleanUp),
      onWake: (listener) => (this.#onWake = listener),
      pace: () => this.pace(),
      wake,
    };
  }
}

/** Makes a callback behave as an input does: it says `WAIT` until its promise has settled. */
function awaiting<A extends unknown[], R>(
  callback: (...parameters: A) => Awaitable<R>,
  wake: () => void,
): (...parameters: A) => R | typeof WAIT {
  let outcome: { value: R } | Failure | typeof WAIT | undefined;
  const settle = (settled: typeof outcome) => {
    outcome = settled;
    wake();
  };
  const keepValue = (value: R) => settle({ value });
  const keepError = (error: unknown) => settle({ error });
  return (...parameters) => {
    if (outcome === undefined) {
      const result = callback(...parameters);
      if (!isPromiseLike(result)) return result;
      Promise.resolve(result).then(keepValue, keepError);
      outcome = WAIT;
    }
    const settled = outcome;
    if (settled === WAIT) return WAIT;
    outcome = undefined;
    if ('error' in settled) throw settled.error;
    return settled.value;
  };
}

/** Runs an operator as an async iterator. */
export function run<T>(caller: string, operator: Operator<T, AsyncHost>): ClosableAsyncIterator<T> {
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
  return readFirst(channelTo(run(caller, operator)), orUndefined);
}

export function orUndefined<T>(found: T | typeof DONE): T | undefined {
  return isDone(found) ? undefined : found;
}
