import { isPromiseLike } from '#internal/async';
import { handBack, isPromise } from './promises.js';

/** Calls whose promises are still open, and the one promise that stands for them all. */
class OpenCalls {
  open = 0;
  /** The calls that wait for their turn, from `taken` on. */
  readonly waiting: ((() => unknown) | undefined)[] = [];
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
  #calls: OpenCalls | undefined;
  #isClosed = false;

  /** Settles when all calls so far have, and is `undefined` if none is open. */
  get pending(): Promise<void> | undefined {
    return this.#calls?.promise;
  }

  /** Makes a call in its turn. Returns `pending`, typed as a handler's method returns it. */
  add(call: () => unknown): void {
    if (this.#isClosed) return;
    if (this.takesTurns && this.#calls) this.#calls.waiting.push(call);
    else this.#follow(call());
    return handBack(this.pending);
  }

  /** Drops the calls that still wait, and all later ones. */
  close(): void {
    this.#isClosed = true;
    if (this.#calls) this.#calls.waiting.length = 0;
  }

  #follow(result: unknown): void {
    // Another thenable may start work when it is asked, which only a driver that awaits may cause.
    if (this.takesTurns ? !isPromiseLike(result) : !isPromise(result)) return;
    const calls = (this.#calls ??= new OpenCalls());
    calls.open++;
    Promise.resolve(result).then(
      () => this.#goOn(calls),
      (error: unknown) => this.#fail(calls, error),
    );
  }

  #goOn(calls: OpenCalls): void {
    calls.open--;
    try {
      while (calls.open === 0 && calls.taken < calls.waiting.length) {
        const call = calls.waiting[calls.taken] as () => unknown;
        calls.waiting[calls.taken++] = undefined;
        this.#follow(call());
      }
    } catch (error) {
      return this.#fail(calls, error);
    }
    if (calls.open > 0) return;
    if (this.#calls === calls) this.#calls = undefined;
    calls.resolve();
  }

  #fail(calls: OpenCalls, error: unknown): void {
    if (this.#calls === calls) this.#calls = undefined;
    calls.reject(error);
  }
}
