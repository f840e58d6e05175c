import type { DONE } from '#internal/pull';
import { isDone, type Reader } from './step.js';

/** The reader behind a call of `next()`. */
export class PromiseReader<T> implements Reader<T> {
  behind: Reader<T> | undefined;
  fail!: (error: unknown) => void;
  private resolve!: (result: IteratorResult<T, undefined>) => void;
  readonly promise = new Promise<IteratorResult<T, undefined>>((resolve, reject) => {
    this.resolve = resolve;
    this.fail = reject;
  });

  receive(value: T | typeof DONE): void {
    // A promise resolves faster with a result that the engine made: it need not look for a `then`.
    this.resolve(isDone(value) ? { done: true, value: undefined } : [value].values().next());
  }
}

/** The readers that wait for an answer, first come, first served. */
export class ReaderQueue<T> {
  private first: Reader<T> | undefined;
  /** Set only when two or more wait, which is rare. */
  private last: Reader<T> | undefined;

  isEmpty(): boolean {
    return this.first === undefined;
  }

  push(reader: Reader<T>): void {
    if (this.first === undefined) this.first = reader;
    else this.last = (this.last ?? this.first).behind = reader;
  }

  /** Takes the first reader of a queue that is not empty. */
  shift(): Reader<T> {
    const reader = this.first as Reader<T>;
    this.first = reader.behind;
    if (this.first !== undefined) {
      reader.behind = undefined;
      if (this.first === this.last) this.last = undefined;
    }
    return reader;
  }
}
