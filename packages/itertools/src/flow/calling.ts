import { isPromiseLike, type Awaitable, type Failure } from '#internal/async';
import { ReadAhead } from './read-ahead.js';

/**
 * One call of a user's function. It has a signal of its own, so that listeners do not pile up on a
 * shared one, and a call that has finished is never aborted. Signals are dear, so it is made on demand.
 */
export class Call {
  #controller: AbortController | undefined;

  get signal(): AbortSignal {
    return (this.#controller ??= new AbortController()).signal;
  }

  abort(reason: unknown): void {
    (this.#controller ??= new AbortController()).abort(reason);
  }
}

/** What a user's function is told about its call. */
export class Context {
  // An own property, so that `{ ...context }` keeps it. One getter for all keeps the objects fast.
  static readonly #signal = {
    enumerable: true,
    get(this: Context) {
      return this.#call.signal;
    },
  };

  declare readonly signal: AbortSignal;
  readonly index: number;
  readonly #call: Call;

  constructor(call: Call, index: number) {
    this.#call = call;
    this.index = index;
    Object.defineProperty(this, 'signal', Context.#signal);
  }
}

/** Reads ahead and makes calls that overlap. Those still running at the end are aborted. */
export abstract class Calling<In, Out> extends ReadAhead<In, Out> {
  readonly #running = new Set<Call>();

  protected get runningCalls(): number {
    return this.#running.size;
  }

  /** Makes a call and hands on its result: at once, unless that is a promise. A throw is a failure. */
  protected call<V>(start: (call: Call) => Awaitable<V>, conclude: (result: V) => void): void {
    const call = new Call();
    const succeed = (result: V) => {
      this.#running.delete(call);
      try {
        if (!this.isHalted) conclude(result);
      } catch (error) {
        this.fail(error);
      }
    };
    const fail = (error: unknown) => {
      this.#running.delete(call);
      this.fail(error);
    };
    this.#running.add(call);
    try {
      const result = start(call);
      if (!isPromiseLike(result)) succeed(result);
      else {
        Promise.resolve(result).then(
          (value) => this.#wakeAfter(succeed, value),
          (error: unknown) => this.#wakeAfter(fail, error),
        );
      }
    } catch (error) {
      fail(error);
    }
  }

  protected override halt(failure: Failure | undefined): void {
    for (const call of this.#running) call.abort(failure?.error);
    this.#running.clear();
  }

  #wakeAfter<V>(record: (outcome: V) => void, outcome: V): void {
    record(outcome);
    this.wake();
  }
}
