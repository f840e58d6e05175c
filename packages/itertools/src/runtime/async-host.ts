import { hasMethod } from '#internal/arguments';
import {
  AGAIN,
  AsyncBase,
  AsyncInput,
  checkAsyncSource,
  isAsyncSource,
  isPromiseLike,
  WAIT,
} from '#internal/async';
import type { AsyncSource, Awaitable, ClosableAsyncIterator, Failure, Step } from '#internal/async';
import { DONE } from '#internal/pull';
import type { Host, Operator, Pulled, SharedFeed, Stepper } from './host.js';

/** An iterator or a stream. */
export function isOneShot(source: unknown): boolean {
  return ['next', 'getReader', 'destroy'].some((method) => hasMethod(source, method));
}

const finished = (): typeof DONE => DONE;

class AsyncOperatorIterator<T> extends AsyncBase<T> {
  #step: Stepper<T>;
  #cleanUp: (() => unknown) | undefined;

  constructor(caller: string, operator: Operator<T>) {
    super();
    this.#step = operator(this.#hostFor(caller));
  }

  protected compute(): Step<T> {
    return this.#step();
  }

  protected override close(): unknown {
    const cleanUp = this.#cleanUp;
    this.#step = finished;
    this.#cleanUp = undefined;
    return cleanUp?.();
  }

  #hostFor(caller: string): Host {
    return {
      caller,
      canWait: true,
      isSource: isAsyncSource,
      isOneShot,
      open: (source, name) => {
        checkAsyncSource(caller, source, name);
        return this.open(source);
      },
      awaiting: (callback) => this.#awaiting(callback),
      onClose: (cleanUp) => (this.#cleanUp = cleanUp),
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
export class SharedInput<T> implements SharedFeed<T> {
  readonly #input: AsyncInput<T>;
  #waiting: Set<Pick<Host, 'wake'>> | undefined;

  constructor(source: AsyncSource<T>) {
    this.#input = new AsyncInput(source, this);
  }

  pull(reader: Pick<Host, 'wake'>): Pulled<T> {
    const value = this.#input.pull();
    if (value === WAIT) (this.#waiting ??= new Set()).add(reader);
    return value;
  }

  wake(): void {
    const waiting = this.#waiting;
    this.#waiting = undefined;
    waiting?.forEach((reader) => reader.wake());
  }

  close(): Promise<void> {
    const closing = closeAll([this.#input]);
    this.wake();
    return closing;
  }
}

interface Closable {
  /** Tells of a failure by rejecting, or as `AsyncInput` does. */
  close(): Promise<Failure | undefined> | Promise<void> | undefined;
}

/** Closes each at once, waits for them all, and throws the first one's error. */
export async function closeAll(closables: readonly (Closable | undefined)[]): Promise<void> {
  const outcomes = await Promise.allSettled(closables.map(async (input) => input?.close()));
  for (const outcome of outcomes) {
    if (outcome.status === 'rejected') throw outcome.reason;
    if (outcome.value) throw outcome.value.error;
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
