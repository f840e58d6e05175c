import { checkInnerSource, isDone, pull, stageOf } from '#internal/pull';
import type { IteratorSource, Stage } from '#internal/pull';

/**
 * Where one `CombinedIterator` stands among its sources. Nested ones link their frames, so that
 * the outermost can walk them all in a loop, without recursion.
 */
export class Frame<T> {
  /** The source being read, unless a `child` is. */
  current: Stage<T> | undefined;
  child: Frame<T> | undefined;
  parent: Frame<T> | undefined;
  readonly sources: Stage<IteratorSource<T>>;
  readonly #lazyCaller: string | undefined;

  /** With `lazyCaller`, the sources are the user's, and each is checked in that name when reached. */
  constructor(sources: Stage<IteratorSource<T>>, lazyCaller?: string) {
    this.sources = sources;
    this.#lazyCaller = lazyCaller;
  }

  /** Makes the next source the current one, if there is one. */
  advance(): Stage<T> | undefined {
    this.current = undefined;
    const source = pull(this.sources);
    if (isDone(source)) return undefined;
    if (this.#lazyCaller !== undefined) checkInnerSource(this.#lazyCaller, source);
    // The array of arguments is ours, and must not keep a source that was passed.
    else (this.sources.held as unknown[])[this.sources.index - 1] = undefined;
    return (this.current = stageOf(source));
  }
}
