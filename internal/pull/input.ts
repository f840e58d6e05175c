import { hasMethod, mustBe } from '#internal/arguments';
import { DONE, STAGE, type IteratorSource, type Puller } from './protocol.js';
import { isPlainArray, openSource } from './sources.js';

export type OpenIterator<T> = Iterator<T> & { remove?(): void; [STAGE]?: Puller<T> | undefined };

/**
 * One source, as a stage reads it: opened at the first pull, never touched after it has ended or
 * thrown, and closed at most once. Check the source with `checkSource` first.
 */
export class Input<T> implements Puller<T> {
  #source: IteratorSource<T> | undefined;
  #array: readonly T[] | undefined;
  #index = 0;
  #iterator: OpenIterator<T> | undefined;
  #stage: Puller<T> | undefined;

  constructor(source: IteratorSource<T>) {
    if (isPlainArray(source)) this.#array = source;
    else this.#source = source;
  }

  pull(): T | typeof DONE {
    const array = this.#array;
    // Apart from the other cases, so that the compiler inlines this one into every loop.
    return array !== undefined && this.#index < array.length
      ? (array[this.#index++] as T)
      : this.#pullIterator();
  }

  /** Opens the source. There is no iterator for a plain array, or after the end. */
  open(): OpenIterator<T> | undefined {
    const source = this.#source;
    if (source !== undefined) {
      this.#source = undefined;
      this.#iterator = openSource(source);
      this.#stage = this.#iterator[STAGE];
    }
    return this.#iterator;
  }

  /** An iterator counts as open from the start; an iterable is not opened only to be closed. */
  close(): void {
    const iterator = hasMethod(this.#source, 'next') ? this.open() : this.#iterator;
    this.#release();
    iterator?.return?.();
  }

  #pullIterator(): T | typeof DONE {
    let value: T | typeof DONE = DONE;
    try {
      const iterator = this.open();
      if (this.#stage !== undefined) value = this.#stage.pull();
      else if (iterator !== undefined) value = valueOf(iterator.next());
    } finally {
      if (value === DONE) this.#release();
    }
    return value;
  }

  #release(): void {
    this.#source = this.#array = this.#iterator = this.#stage = undefined;
  }
}

function valueOf<T>(result: IteratorResult<T>): T | typeof DONE {
  if (result.done) return DONE;
  // Read on trust, a bare value or a promise would be an endless run of `undefined`.
  if (result.value === undefined && (typeof result !== 'object' || 'then' in result)) {
    throw new TypeError(mustBe('next', 'result', '{ value, done }', result));
  }
  return result.value;
}
