import { checkInnerSource, DONE, isDone, isPlainArray, pull, stageOf } from '#internal/pull';
import type { IteratorSource, Stage } from '#internal/pull';

/**
 * Where one `CombinedIterator` stands among its sources. Nested ones link their frames, so that
 * the outermost can walk them all in a loop, without recursion.
 */
export class Frame<T> {
  /** The source being read, unless a `child` is, or the `outlet` has it. */
  current: Stage<T> | undefined;
  /** The iterator's own stage, which takes an array as its values at hand and then needs no `compute()`. */
  outlet: Stage<T> | undefined;
  child: Frame<T> | undefined;
  parent: Frame<T> | undefined;
  readonly sources: Stage<IteratorSource<T>>;
  readonly #lazyCaller: string | undefined;

  /** With `lazyCaller`, the sources are the user's, and each is checked in that name when reached. */
  constructor(sources: Stage<IteratorSource<T>>, lazyCaller?: string) {
    this.sources = sources;
    this.#lazyCaller = lazyCaller;
  }

  /** The next value of the source being read. */
  pull(): T | typeof DONE {
    const { current, outlet } = this;
    if (current !== undefined) return pull(current);
    if (outlet?.values === undefined) return DONE;
    if (outlet.index < outlet.values.length) return outlet.values[outlet.index++] as T;
    outlet.values = undefined;
    return DONE;
  }

  /** Goes on to the next source, and tells whether there was one. */
  advance(): boolean {
    const { outlet, sources } = this;
    this.current = undefined;
    const source = pull(sources);
    if (isDone(source)) return false;
    // The array of arguments is ours, and must not keep a source that was passed.
    if (this.#lazyCaller === undefined)
      (sources.values as unknown[])[sources.index - 1] = undefined;
    if (outlet !== undefined && isPlainArray(source)) {
      outlet.values = source;
      outlet.index = 0;
    } else {
      if (this.#lazyCaller !== undefined) checkInnerSource(this.#lazyCaller, source);
      this.current = stageOf(source);
    }
    return true;
  }
}
