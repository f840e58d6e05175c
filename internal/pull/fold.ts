import { closeAndThrow } from './closing.js';
import { foldBlock, fuse } from './fusion.js';
import type { Input } from './input.js';
import { DONE } from './protocol.js';

/**
 * Folds what is left of an input, and closes it if the reducer throws. It is the fastest way to
 * read a source to its end. `index` is what the reducer gets with the first value.
 */
export function fold<T, A>(
  input: Input<T>,
  reducer: (accumulator: A, value: T, index: number) => A,
  initial: A,
  index = 0,
): A {
  let accumulator = initial;
  try {
    let value = input.pull();
    // The first pull has opened the pipeline, so that its shape can be seen.
    const pipeline = fuse(input, index);
    for (; value !== DONE; value = input.pull()) {
      accumulator =
        pipeline === undefined
          ? reducer(accumulator, value, index++)
          : foldBlock(pipeline, value, reducer, accumulator);
    }
  } catch (error) {
    closeAndThrow(input, error);
  }
  return accumulator;
}
