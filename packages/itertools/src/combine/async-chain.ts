import { AGAIN, AsyncBase, AsyncInput, checkAsyncSources, closeTogether } from '#internal/async';
import { isDone, isOneShot, isWait, subjectOf } from '#internal/async';
import type { AsyncSource, ClosableAsyncIterator, Closer, Closing } from '#internal/async';
import type { Failure, InputOwner, Step } from '#internal/async';
import { DONE, withoutRepeats } from '#internal/sync';
import type { AsyncSources, AsyncValueOf } from '../runtime/async-sources.js';

/** A place in a list of sources, which a chain and those around it share. One without a source is an end. */
class ChainLink<T> {
  next: ChainLink<T> | undefined;
  readonly #input: AsyncInput<T> | undefined;
  #waiting: InputOwner[] | undefined;

  constructor(source?: AsyncSource<T>, next?: ChainLink<T>) {
    this.#input = source === undefined ? undefined : new AsyncInput(source, this);
    this.next = next;
  }

  pull(reader: InputOwner): Step<T> {
    const value = this.#input === undefined ? DONE : this.#input.pull();
    if (!isWait(value)) return value;
    // Pushing to an empty array would make room for many readers, and there is nearly always one.
    if (this.#waiting === undefined) this.#waiting = [reader];
    else this.#waiting.push(reader);
    return value;
  }

  wake(): void {
    const waiting = this.#waiting;
    this.#waiting = undefined;
    if (waiting) for (const reader of waiting) reader.wake();
  }

  close(hasFailed: boolean): Closing {
    const closing = this.#input?.close(hasFailed);
    this.wake();
    return closing;
  }
}

/**
 * Reads a stretch of a linked list of sources. A chain among its sources is not read as one: its
 * stretch becomes part of this one, so a value passes one stage however deep the chains are nested.
 */
class Chained<T> extends AsyncBase<T> {
  readonly #end = new ChainLink<T>();
  readonly #reader = { wake: () => this.wake() };
  #current = this.#end;

  constructor(sources: readonly AsyncSource<T>[]) {
    super();
    for (let index = sources.length - 1; index >= 0; index--) {
      const source = sources[index] as AsyncSource<T>;
      const inner = subjectOf(source);
      if (inner instanceof Chained && inner.#end.next === undefined) {
        inner.#end.next = this.#current;
        this.#current = inner.#current as ChainLink<T>;
      } else this.#current = new ChainLink(source, this.#current);
    }
  }

  protected compute(): Step<T> {
    const link = this.#current;
    if (link === this.#end) return DONE;
    const value = link.pull(this.#reader);
    if (!isDone(value)) return value;
    // The pull may have closed this chain.
    if (link === this.#current) this.#current = link.next as ChainLink<T>;
    return AGAIN;
  }

  protected override close(failure: Failure | undefined): Closing {
    const closers: Closer[] = [];
    for (; this.#current !== this.#end; this.#current = this.#current.next as ChainLink<T>) {
      const link = this.#current;
      closers.push(() => link.close(failure !== undefined));
    }
    return closeTogether(closers);
  }
}

/**
 * Yields each source in turn. Nesting chains to any depth takes linear time and no stack.
 *
 * @throws TypeError if an argument is not iterable.
 * @example
 * ```ts
 * await list(chain([1, 2], 'ab')); // => [1, 2, 'a', 'b']
 * ```
 */
export function chain<S extends AsyncSources>(
  ...sources: S
): ClosableAsyncIterator<AsyncValueOf<S[number]>>;
export function chain(...sources: AsyncSources): ClosableAsyncIterator<unknown> {
  checkAsyncSources('chain', sources);
  return new Chained(withoutRepeats(sources, isOneShot));
}
