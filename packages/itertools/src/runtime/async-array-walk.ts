import { checkUnread, closeUnreached, isOneShot, subjectOf, takeHold } from '#internal/async';
import type { AsyncSource, Closing } from '#internal/async';
import { isPlainArray } from '#internal/sync';

/** Walks an array. It knows what is still to come, which matters if the members are sources. */
class ArrayWalk<T> {
  #array: readonly T[];
  #index = 0;
  #ownsMembers = false;

  constructor(array: readonly T[]) {
    this.#array = array;
  }

  /** Takes hold of the iterators and streams that are to come, and will close those it does not reach. */
  ownMembers(caller: string): void {
    const members = this.#array.slice(this.#index).filter(isOneShot);
    for (const member of members) checkUnread(caller, member, 'an inner source');
    for (const member of members) takeHold(member);
    this.#ownsMembers = true;
  }

  next(): IteratorResult<T, undefined> {
    if (this.#index >= this.#array.length) return { done: true, value: undefined };
    return { done: false, value: this.#array[this.#index++] as T };
  }

  return(): Closing {
    const array = this.#array;
    this.#array = [];
    if (!this.#ownsMembers) return undefined;
    const reached = new Set(array.slice(0, this.#index).filter(isOneShot));
    return closeUnreached(array.slice(this.#index).filter((member) => !reached.has(member)));
  }
}

/** Gives a walk for a plain array, and any other source as it is. */
export function walking<T>(source: AsyncSource<T>): AsyncSource<T> {
  const array = source as Iterable<T>;
  return isPlainArray(array) ? (new ArrayWalk(array) as unknown as Iterator<T>) : source;
}

/** Makes a walk over sources, or an `aiter` of one, own them. It tells whether `sources` is such a walk. */
export function ownMembers(caller: string, sources: unknown): boolean {
  const walk = subjectOf(sources) ?? sources;
  if (walk instanceof ArrayWalk) walk.ownMembers(caller);
  return walk instanceof ArrayWalk;
}
