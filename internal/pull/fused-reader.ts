import { fuse, pullFused, type Pipeline } from './fusion.js';
import { Input } from './input.js';
import { DONE } from './protocol.js';

/** Reads one of our iterators value by value, in one loop where its stages can be fused. */
export class FusedReader<T> {
  readonly #input: Input<T>;
  #pipeline: Pipeline | undefined;

  constructor(iterator: Iterator<T>) {
    this.#input = new Input(iterator);
  }

  pull(): T | typeof DONE {
    const value = this.#pipeline === undefined ? DONE : pullFused(this.#pipeline);
    return value === DONE ? this.#pullPlainly() : (value as T);
  }

  #pullPlainly(): T | typeof DONE {
    const isFirst = this.#input.stage === undefined;
    const value = this.#input.pull();
    // The first pull has opened the pipeline, so that its shape can be seen.
    if (isFirst) this.#pipeline = fuse(this.#input);
    return value;
  }
}
