import { AGAIN, AsyncBase, checkAsyncSources, isDone } from '#internal/async';
import type { AsyncSource, ClosableAsyncIterator, Step } from '#internal/async';
import { DONE } from '#internal/pull';
import { withoutRepeats } from '../runtime/arguments.js';
import { AsyncFacade } from '../runtime/async-facade.js';
import { closeAll, isOneShot, SharedInput } from '../runtime/async-host.js';
import type { AsyncSources, AsyncValueOf } from '../runtime/async-sources.js';

interface Link<T> {
  /** Absent in the link that marks the end of a chain. */
  readonly input: SharedInput<T> | undefined;
  next: Link<T> | undefined;
}

/**
 * Reads a stretch of a linked list of sources. A chain among its sources is not read as one: its
 * stretch becomes part of this one, so a value passes one stage however deep the chains are nested.
 */
class Chained<T> extends AsyncBase<T> {
  readonly #end: Link<T> = { input: undefined, next: undefined };
  readonly #reader = { wake: () => this.wake() };
  #current = this.#end;

  constructor(sources: readonly AsyncSource<T>[]) {
    super();
    for (let index = sources.length - 1; index >= 0; index--) {
      const source = sources[index] as AsyncSource<T>;
      if (this.#canAdopt(source)) {
        source.#end.next = this.#current;
        this.#current = source.#current;
      } else this.#current = { input: new SharedInput(source), next: this.#current };
    }
  }

  protected compute(): Step<T> {
    const link = this.#current;
    if (link === this.#end) return DONE;
    const value = link.input === undefined ? DONE : link.input.pull(this.#reader);
    if (!isDone(value)) return value;
    // The pull may have closed this chain.
    if (link === this.#current) this.#current = link.next as Link<T>;
    return AGAIN;
  }

  protected override close(): Promise<void> {
    const inputs = [];
    for (; this.#current !== this.#end; this.#current = this.#current.next as Link<T>) {
      inputs.push(this.#current.input);
    }
    return closeAll(inputs);
  }

  #canAdopt(source: AsyncSource<T>): source is Chained<T> {
    return (
      source instanceof Chained &&
      source.#end.next === undefined &&
      source.directChannel() !== undefined
    );
  }
}

/**
 * Yields each source in turn. Nesting chains to any depth takes linear time and no stack.
 *
 * @throws TypeError if an argument is no source.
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
  const unwrapped = sources.map((source) => AsyncFacade.unwrap(source));
  return new Chained(withoutRepeats(unwrapped, isOneShot));
}
