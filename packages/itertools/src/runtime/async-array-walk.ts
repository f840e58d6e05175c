import { AsyncBase, AsyncInput, ignore, isAsyncSource, isNodeStream } from '#internal/async';
import type { AsyncSource, Step } from '#internal/async';
import { DONE, isPlainArray } from '#internal/pull';
import { unreachedIterators } from './arguments.js';
import { AsyncFacade } from './async-facade.js';
import { closeAll, isOneShot } from './async-host.js';

export function isArray<T>(source: AsyncSource<T>): source is T[] {
  return isPlainArray(source as Iterable<T>);
}

const needsClosing = (member: unknown) => isAsyncSource(member) && isOneShot(member);

/** Walks an array. It knows what is still to come, which matters if the members are sources. */
export class ArrayWalk<T> extends AsyncBase<T> {
  #array: readonly T[];
  #index = 0;
  #ownsMembers = false;

  constructor(array: readonly T[]) {
    super();
    this.#array = array;
  }

  /** From now on, closing it also closes the iterators and streams that it has not reached. */
  ownMembers(): this {
    this.#ownsMembers = true;
    for (const member of this.#array.slice(this.#index)) {
      // Unheard, an error before its turn would end the process. It is thrown at its turn.
      if (isNodeStream(member)) member.on('error', ignore);
    }
    return this;
  }

  protected compute(): Step<T> {
    return this.#index < this.#array.length ? (this.#array[this.#index++] as T) : DONE;
  }

  protected override close(): Promise<void> {
    const left = this.#ownsMembers
      ? unreachedIterators(this.#array, this.#index, needsClosing)
      : [];
    this.#array = [];
    return closeAll(
      left.map((member) => new AsyncInput(member as AsyncSource<T>, { wake: ignore })),
    );
  }
}

/** Makes an `aiter(array)` of sources also close those in it that it has not reached. */
export function owningMembers<S extends AsyncSource<unknown>>(sources: S): S {
  const inner = AsyncFacade.unwrap(sources);
  if (inner instanceof ArrayWalk) inner.ownMembers();
  return sources;
}
