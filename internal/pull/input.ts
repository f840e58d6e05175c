import { hasMethod, mustBe } from '#internal/arguments';
import { DONE, STAGE, State, type IteratorSource } from './protocol.js';
import { isPlainArray, openSource } from './sources.js';

/** One of our iterators as the next stage sees it: it gives values without result objects. */
export interface PullStage<T> {
  state: State;
  /** Present where `fold` may do this stage's work in its own loop. */
  step: Step | undefined;
  pull(): T | typeof DONE;
}

/** A filter, a conversion or a plain pass, as data. */
export interface Step<T = unknown> {
  readonly input: Input<T>;
  readonly predicate?: (value: never, index: number) => unknown;
  readonly converter?: (value: never, index: number) => unknown;
  /** The index that the next call gets. */
  index: number;
}

type OpenIterator<T> = Iterator<T> & { remove?(): void; [STAGE]?: PullStage<T> | undefined };

/**
 * One source, as a stage reads it: opened at the first pull, never touched after it has ended or
 * thrown, and closed at most once. Check the source with `checkSource` first.
 *
 * Its fields lead to the source, so keep it in a `#private` field.
 */
export class Input<T> {
  /** Set while the source is a plain array, which is walked by `index`. */
  array: readonly T[] | undefined;
  index = 0;
  /** Set while the source is one of our iterators, once opened. */
  stage: PullStage<T> | undefined;
  #unopened: IteratorSource<T> | undefined;
  #iterator: OpenIterator<T> | undefined;

  constructor(source: IteratorSource<T>) {
    if (isPlainArray(source)) this.array = source;
    else this.#unopened = source;
  }

  pull(): T | typeof DONE {
    const { array, stage } = this;
    if (array && this.index < array.length) return array[this.index++] as T;
    // Our own stages stay done by themselves, so they need no guard.
    return stage ? stage.pull() : this.#pullIterator();
  }

  /** Opens the source. There is no iterator for a plain array, or after the end. */
  open(): OpenIterator<T> | undefined {
    const source = this.#unopened;
    if (source !== undefined) {
      this.#unopened = undefined;
      this.#iterator = openSource(source);
      this.stage = this.#iterator[STAGE];
    }
    return this.#iterator;
  }

  /** An iterator counts as open from the start; an iterable is not opened only to be closed. */
  close(): void {
    const iterator = hasMethod(this.#unopened, 'next') ? this.open() : this.#iterator;
    const hasEnded = this.stage?.state === State.Ended;
    this.#release();
    if (!hasEnded) iterator?.return?.();
  }

  #pullIterator(): T | typeof DONE {
    let value: T | typeof DONE = DONE;
    try {
      const iterator = this.open();
      if (iterator) value = valueOf(iterator.next());
    } finally {
      if (value === DONE) this.#release();
    }
    return value;
  }

  #release(): void {
    this.array = this.stage = this.#unopened = this.#iterator = undefined;
    this.index = -1;
  }
}

function valueOf<T>(result: IteratorResult<T>): T | typeof DONE {
  if (result.done) return DONE;
  const { value } = result;
  // Read on trust, a bare value or a promise would be an endless run of `undefined`.
  if (value === undefined && (typeof result !== 'object' || 'then' in result)) {
    throw new TypeError(mustBe('next', 'result', '{ value, done }', result));
  }
  return value;
}
