import { isPromiseLike } from '#internal/async';
import { isPromise } from './promises.js';

/** Calls whose promises are still open, and the one promise that stands for them all. */
class Backlog {
  open = 0;
  /** The calls that wait for their turn, from `taken` on. */
  readonly calls: ((() => unknown) | undefined)[] = [];
  taken = 0;
  resolve: () => void = () => undefined;
  reject: (error: unknown) => void = () => undefined;
  readonly promise = new Promise<void>((resolve, reject) => {
    this.resolve = resolve;
    this.reject = reject;
  });
}

/**
 * For whoever makes several calls of handlers or callbacks where it can return only one promise.
 * After a failure, the calls that still wait are dropped.
 */
export class CallQueue {
  /** Whether a call waits for the promise of the one before it. Otherwise it is made at once. */
  takesTurns = false;
  #backlog: Backlog | undefined;
  #isClosed = false;

  /** Settles when all calls so far have, and is `undefined` if none is open. */
  get pending(): Promise<void> | undefined {
    return this.#backlog?.promise;
  }

  /** Makes a call in its turn. Returns `pending`, typed as a handler's method returns it. */
  add(call: () => unknown): void {
    if (this.#isClosed) return;
    if (this.takesTurns && this.#backlog) this.#backlog.calls.push(call);
    else this.#follow(call());
    return this.pending as undefined;
  }

  /** Drops the calls that still wait, and all later ones. */
  close(): void {
    this.#isClosed = true;
    if (this.#backlog) this.#backlog.calls.length = 0;
  }

  #follow(result: unknown): void {
    // Another thenable may start work when it is asked, which only a driver that awaits may cause.
    if (this.takesTurns ? !isPromiseLike(result) : !isPromise(result)) return;
    const backlog = (this.#backlog ??= new Backlog());
    backlog.open++;
    Promise.resolve(result).then(
      () => this.#goOn(backlog),
      (error: unknown) => this.#fail(backlog, error),
    );
  }

  #goOn(backlog: Backlog): void {
    backlog.open--;
    try {
      while (backlog.open === 0 && backlog.taken < backlog.calls.length) {
        const call = backlog.calls[backlog.taken] as () => unknown;
        backlog.calls[backlog.taken++] = undefined;
        this.#follow(call());
      }
    } catch (error) {
      return this.#fail(backlog, error);
    }
    if (backlog.open > 0) return;
    if (this.#backlog === backlog) this.#backlog = undefined;
    backlog.resolve();
  }

  #fail(backlog: Backlog, error: unknown): void {
    if (this.#backlog === backlog) this.#backlog = undefined;
    backlog.reject(error);
  }
}
