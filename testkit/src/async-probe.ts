import { setImmediate } from 'node:timers';

/** Lets everything happen that needs no timer. It works under fake timers too. */
export async function settle(): Promise<void> {
  for (let turn = 0; turn < 3; turn++) await new Promise((resolve) => setImmediate(resolve));
}

export async function collect<T>(source: AsyncIterable<T>): Promise<T[]> {
  const values: T[] = [];
  for await (const value of source) values.push(value);
  return values;
}

/** Reads to the end, and gives the values that came before an error along with it. */
export async function collectUntilError<T>(source: AsyncIterable<T>) {
  const values: T[] = [];
  try {
    for await (const value of source) values.push(value);
    return { values };
  } catch (error) {
    return { values, error };
  }
}

export interface AsyncProbeOptions {
  /** What comes after the values: the end, a rejection, or a `next()` that stays pending. */
  after?: 'end' | 'hang' | Error;
  closeError?: Error;
}

/**
 * An async source that records how it is used. Like an async generator, it never answers a `return()`
 * that comes while a `next()` is pending.
 */
export class AsyncProbe<T> implements AsyncIterableIterator<T> {
  pulls = 0;
  closes = 0;
  /** Whether it has reported its end or thrown. */
  hasEnded = false;
  /** Calls that break the protocol, in words. */
  readonly misuses: string[] = [];
  readonly #values: Iterator<T>;
  readonly #options: AsyncProbeOptions;
  #isPending = false;
  #rejectHanging: ((error: Error) => void) | undefined;

  constructor(values: Iterable<T>, options: AsyncProbeOptions = {}) {
    this.#values = values[Symbol.iterator]();
    this.#options = options;
  }

  next(): Promise<IteratorResult<T>> {
    if (this.hasEnded || this.closes > 0) this.misuses.push('next() after the end');
    if (this.#isPending) this.misuses.push('overlapping next()');
    this.pulls++;
    this.#isPending = true;
    const answer = this.#answer();
    // Recorded just before the reader hears the answer, since it cannot know any earlier.
    const record = (isEnd?: boolean) => {
      this.#isPending = false;
      if (isEnd && this.closes === 0) this.hasEnded = true;
    };
    answer.then(
      ({ done }) => record(done),
      () => record(true),
    );
    return answer;
  }

  async #answer(): Promise<IteratorResult<T>> {
    const result = await this.#values.next();
    const { after = 'end' } = this.#options;
    if (!result.done || after === 'end') return result;
    if (after === 'hang') return new Promise((_, reject) => (this.#rejectHanging = reject));
    throw after;
  }

  async return(): Promise<IteratorResult<T>> {
    if (this.hasEnded) this.misuses.push('return() after the end');
    this.closes++;
    if (this.#isPending) await new Promise(() => {});
    if (this.#options.closeError) throw this.#options.closeError;
    return { done: true, value: undefined };
  }

  /** Rejects the `next()` that hangs, if one does. */
  failLate(error: Error): void {
    this.#rejectHanging?.(error);
  }

  [Symbol.asyncIterator]() {
    return this;
  }
}
