import { DONE } from '#internal/pull';
import type { Reader } from './step.js';

/** The reader behind a call of `next()`. */
export class PromiseReader<T> implements Reader<T> {
  behind: Reader<T> | undefined;
  readonly fail: (error: unknown) => void;
  readonly #resolve: (result: IteratorResult<T, undefined>) => void;

  constructor(
    resolve: (result: IteratorResult<T, undefined>) => void,
    reject: (error: unknown) => void,
  ) {
    this.#resolve = resolve;
    this.fail = reject;
  }

  receive(value: T | typeof DONE): void {
    this.#resolve(value === DONE ? { done: true, value: undefined } : { done: false, value });
  }
}

/** The readers that wait for an answer, first come, first served. */
export class ReaderQueue<T> {
  #first: Reader<T> | undefined;
  #last: Reader<T> | undefined;

  isEmpty(): boolean {
    return this.#first === undefined;
  }

  push(reader: Reader<T>): void {
    if (this.#last === undefined) this.#first = reader;
    else this.#last.behind = reader;
    this.#last = reader;
  }

  /** Takes the first reader of a queue that is not empty. */
  shift(): Reader<T> {
    const reader = this.#first as Reader<T>;
    this.#first = reader.behind;
    reader.behind = undefined;
    if (this.#first === undefined) this.#last = undefined;
    return reader;
  }
}
