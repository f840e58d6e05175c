import { hasMethod } from '#internal/arguments';
import {
  type Closing,
  closeUnreached,
  dropHold,
  ignore,
  isOneShot,
  takeHold,
} from '#internal/async';
import { lazyContentOf } from './lazy-content.js';
import { type SourceFinder, SourceSearch } from './source-search.js';

/**
 * What a `toJSON` will give is unknown. So the streams of its object are left alone, but a promise
 * there, or in plain data there, may reject before its turn.
 */
const BEHIND_TO_JSON: SourceFinder = {
  onSource: ignore,
  onThenable: (thenable) => whenFulfilled(thenable, ignore),
  passesOver: () => true,
};

/**
 * Looks after the iterators, streams and promises in a value that the writer has not come to, so
 * that none loses data or ends the process meanwhile, and all are closed in the end.
 */
export class SourcesAhead implements SourceFinder {
  readonly #search = new SourceSearch(this);
  readonly #searchBehindToJson = new SourceSearch(BEHIND_TO_JSON);
  readonly #unreached = new Set<object>();
  #state: 'open' | 'closed' | 'released' = 'open';

  /** Takes hold of what a value contains. */
  watch(value: unknown): void {
    this.#forgetContainers();
    this.#search.search(value);
  }

  /**
   * Does the same for a container that the writer is in. If an earlier search had it in sight, its large
   * parts are not searched again. Otherwise it may be an old one that was filled anew.
   */
  watchOpen(container: object, wasInSight: boolean): void {
    if (!wasInSight) this.#forgetContainers();
    this.#search.searchInside(container);
  }

  /** The writer reads this source from now on, and will close it. */
  reach(source: object): void {
    if (isOneShot(source)) this.#search.pass(source);
    this.#unreached.delete(source);
  }

  /** Lets go of a value that is a source, so that a replacer may read it. A stop still closes it. */
  lend(value: unknown): void {
    if (typeof value !== 'object' || value === null || !this.#unreached.has(value)) return;
    this.#search.forgetSource(value);
    dropHold(value);
  }

  /** Lets go of the sources that were not reached, and leaves them open. */
  releaseAll(): void {
    for (const source of this.#unreached) dropHold(source);
    this.#unreached.clear();
    this.#state = 'released';
  }

  /** Closes the sources that were not reached, and from now on those that a promise gives. */
  close(hasFailed: boolean): Closing {
    const sources = [...this.#unreached];
    this.#unreached.clear();
    if (this.#state === 'open') this.#state = 'closed';
    return closeUnreached(sources, hasFailed);
  }

  onSource(source: object): void {
    takeHold(source);
    this.#unreached.add(source);
  }

  onThenable(thenable: object): void {
    whenFulfilled(thenable, (value) => {
      if (this.#state !== 'released') this.watch(value);
      return this.#state === 'closed' ? this.close(true) : undefined;
    });
  }

  passesOver(object: object): boolean {
    if (!hasMethod(object, 'toJSON') || lazyContentOf(object)) return false;
    this.#searchBehindToJson.searchInside(object);
    return true;
  }

  #forgetContainers(): void {
    this.#search.forgetContainers();
    this.#searchBehindToJson.forgetContainers();
  }
}

/** A rejection counts as handled from now on, and is thrown when the writer comes to it. */
function whenFulfilled(thenable: object, onValue: (value: unknown) => unknown): void {
  try {
    Promise.prototype.then.call(thenable, onValue).catch(ignore);
  } catch {
    // It is no promise, and may start work when it is asked, so it waits for its turn.
  }
}
