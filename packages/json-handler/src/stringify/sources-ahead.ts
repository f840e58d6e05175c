import { type Closing, closeUnreached, ignore, isOneShot, takeHold } from '#internal/async';
import { type SourceFinder, SourceSearch } from './source-search.js';

/**
 * Looks after the iterators, streams and promises in a value that the writer has not come to, so
 * that none loses data or ends the process meanwhile, and all are closed in the end.
 */
export class SourcesAhead implements SourceFinder {
  readonly #search = new SourceSearch(this);
  readonly #unreached = new Set<object>();
  #hasEnded = false;

  /** Takes hold of what a value contains. */
  watch(value: unknown): void {
    this.#search.search(value);
  }

  /** The writer reads this source from now on, and will close it. */
  reach(source: object): void {
    if (isOneShot(source)) this.#search.pass(source);
    this.#unreached.delete(source);
  }

  /** Closes the sources that were not reached, and from now on those that a promise gives. */
  close(hasFailed: boolean): Closing {
    const sources = [...this.#unreached];
    this.#unreached.clear();
    this.#hasEnded = true;
    return closeUnreached(sources, hasFailed);
  }

  onSource(source: object): void {
    takeHold(source);
    this.#unreached.add(source);
  }

  /** A rejection counts as handled from now on, and is thrown when the writer comes to it. */
  onThenable(thenable: object): void {
    const onValue = (value: unknown) => {
      this.watch(value);
      return this.#hasEnded ? this.close(true) : undefined;
    };
    try {
      Promise.prototype.then.call(thenable, onValue).catch(ignore);
    } catch {
      // It is no promise, and may start work when it is asked, so it waits for its turn.
    }
  }
}
