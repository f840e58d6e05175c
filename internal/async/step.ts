import { DONE } from '#internal/pull';

/** Nothing yet. Whoever says so sees to it that the iterator is woken when there is more. */
export const WAIT: unique symbol = /* @__PURE__ */ Symbol('WAIT');

/** Nothing from this step, so take another at once. */
export const AGAIN: unique symbol = /* @__PURE__ */ Symbol('AGAIN');

/** What one step of an async iterator comes to. A value is never awaited, even if it is a promise. */
export type Step<T> = T | typeof DONE | typeof WAIT | typeof AGAIN;

/** A value, or a promise of it. */
export type Awaitable<T> = T | PromiseLike<T>;

/** Boxes an error, because `undefined` can be thrown too. */
export interface Failure {
  readonly error: unknown;
}

/** One request for a value. It is answered once, perhaps before the request returns. */
export interface Reader<T> {
  receive(value: T | typeof DONE): void;
  fail(error: unknown): void;
  /** The next in line. Readers link to each other so that queueing allocates nothing. */
  behind: Reader<T> | undefined;
}

/** How one kind of source is read and stopped. */
export interface Channel<T> {
  /** How many of our stages in a row, ending with this one, take the short cut. */
  readonly relays?: number;
  /** Who is answered, in a channel that has a single reader. */
  reader?: Reader<T>;
  /** A channel to the same values that leaves out a stage, if that stage does nothing. */
  bypass?(): Channel<T> | undefined;
  request(reader: Reader<T>): void;
  /** Returns what is worth waiting for. */
  stop(isPending: boolean): unknown;
}

// In these two, `typeof` spares ordinary values a comparison that the compiler cannot inline.

export function isDone(value: unknown): value is typeof DONE {
  return typeof value === 'symbol' && value === DONE;
}

export function isMarker(step: unknown): step is typeof DONE | typeof WAIT | typeof AGAIN {
  return typeof step === 'symbol' && (step === AGAIN || step === WAIT || step === DONE);
}

export function isPromiseLike<T>(value: Awaitable<T>): value is PromiseLike<T> {
  return (
    ((typeof value === 'object' && value !== null) || typeof value === 'function') &&
    typeof (value as Partial<PromiseLike<T>>).then === 'function'
  );
}

export function ignore(): undefined {
  return undefined;
}

/** Runs an action now and tells how it failed, if it did. The promise never rejects. */
export async function attempt(action: () => unknown): Promise<Failure | undefined> {
  try {
    await action();
    return undefined;
  } catch (error) {
    return { error };
  }
}
