import { hasMethod } from '#internal/arguments';
import { checkInnerSource, DONE, Input, isSource, type IteratorSource } from '#internal/pull';

/**
 * Where one `CombinedIterator` stands among its sources. Nested ones link their frames, so that
 * the outermost can walk them all in a loop, without recursion.
 */
export class Frame<T> {
  /** The source being read, unless a `child` is. */
  current: Input<T> | undefined;
  child: Frame<T> | undefined;
  parent: Frame<T> | undefined;
  readonly sources: Input<IteratorSource<T>>;
  readonly #lazyCaller: string | undefined;

  /** With `lazyCaller`, the sources are the user's, and each is checked in that name when reached. */
  constructor(sources: IteratorSource<IteratorSource<T>>, lazyCaller?: string) {
    this.sources = new Input(sources);
    this.#lazyCaller = lazyCaller;
  }

  /** Makes the next source the current one, if there is one. */
  advance(): Input<T> | undefined {
    this.current = undefined;
    const source = this.sources.pull();
    if (source === DONE) return undefined;
    if (this.#lazyCaller !== undefined) checkInnerSource(this.#lazyCaller, source);
    // The array of arguments is ours, and must not keep a source that was passed.
    else (this.sources.array as unknown[])[this.sources.index - 1] = undefined;
    return (this.current = new Input(source));
  }

  /** The iterators among the sources still to come, as far as they are known without a pull. */
  waitingIterators(): Iterator<T>[] {
    const { array = [], index } = this.sources;
    return array.filter((source, at): source is Iterator<T> => at >= index && isIterator(source));
  }
}

function isIterator(source: unknown): boolean {
  return hasMethod(source, 'next') && isSource(source);
}
