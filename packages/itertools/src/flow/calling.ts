import { discard, isPromiseLike, type Awaitable, type Failure } from '#internal/async';
import { ReadAhead } from './read-ahead.js';

/** Stands in a context until its signal is read. Only a log or a debugger ever shows it. */
export const LAZY_SIGNAL: unique symbol = /* @__PURE__ */ Symbol('an AbortSignal, made when read');

interface SignalHolder {
  signal: AbortSignal | typeof LAZY_SIGNAL;
}

/**
 * One call of a user's function. It has a signal of its own, so that listeners do not pile up on a
 * shared one, and a call that has finished is never aborted. Making a signal takes longer than many
 * calls do, so it is made only when someone asks for it.
 */
export class Call implements ProxyHandler<SignalHolder> {
  /** Its place among the running calls. */
  position = 0;
  private controller: AbortController | undefined = undefined;

  get signal(): AbortSignal {
    return (this.controller ??= new AbortController()).signal;
  }

  abort(reason: unknown): void {
    (this.controller ??= new AbortController()).abort(reason);
  }

  /**
   * Makes the context that the function gets, and fills in its `signal` when that is read. It must be an
   * own property, so that `{ ...context }` keeps it, and a proxy is made faster than an own getter.
   */
  contextOf<Fields extends { signal: typeof LAZY_SIGNAL }>(fields: Fields) {
    return new Proxy<SignalHolder>(fields, this) as Omit<Fields, 'signal'> & Pick<Call, 'signal'>;
  }

  get(fields: SignalHolder, key: PropertyKey): unknown {
    if (key === 'signal' && fields.signal === LAZY_SIGNAL) fields.signal = this.signal;
    return fields[key as keyof SignalHolder];
  }

  getOwnPropertyDescriptor(fields: SignalHolder, key: PropertyKey) {
    this.get(fields, key);
    return Object.getOwnPropertyDescriptor(fields, key);
  }
}

/** Reads ahead and makes calls that overlap. Those still running at the end are aborted. */
export abstract class Calling<In, Out> extends ReadAhead<In, Out> {
  readonly #running: Call[] = [];
  /** How many calls were aborted and have yet to end. */
  #aborted = 0;
  #onSettled: (() => void) | undefined;

  protected get runningCalls(): number {
    return this.#running.length;
  }

  /** Makes a call and hands on its result: at once, unless that is a promise. A throw is a failure. */
  protected call<V>(start: (call: Call) => Awaitable<V>, conclude: (result: V) => void): void {
    const call = new Call();
    call.position = this.#running.push(call) - 1;
    try {
      const result = start(call);
      if (!isPromiseLike(result)) this.#conclude(call, conclude, result);
      else {
        Promise.resolve(result).then(
          (value) => {
            this.#conclude(call, conclude, value);
            this.wake();
          },
          (error: unknown) => {
            this.#conclude(call, rethrow, error);
            this.wake();
          },
        );
      }
    } catch (error) {
      this.#conclude(call, rethrow, error);
    }
  }

  /** After the halt, gives a promise if some calls have yet to end. */
  protected settled(): Promise<void> | undefined {
    return this.#aborted > 0 ? new Promise((resolve) => (this.#onSettled = resolve)) : undefined;
  }

  protected override halt(failure: Failure | undefined): void {
    this.#aborted = this.#running.length;
    for (const call of this.#running.splice(0)) call.abort(failure?.error);
  }

  #conclude<V>(call: Call, conclude: (outcome: V) => void, outcome: V): void {
    if (this.isHalted) {
      void discard(outcome);
      if (--this.#aborted === 0) this.#onSettled?.();
      return;
    }
    const last = this.#running.pop() as Call;
    if (last !== call) this.#running[(last.position = call.position)] = last;
    try {
      conclude(outcome);
    } catch (error) {
      this.fail(error);
    }
  }
}

function rethrow(error: unknown): never {
  throw error;
}
