import { AGAIN, DONE } from '#internal/sync';

export { AGAIN, isDone } from '#internal/sync';

/** There is nothing yet. Whoever says so sees to it that the reader hears when there is more. */
export const WAIT: unique symbol = /* @__PURE__ */ Symbol.for('@x/WAIT');

/** What one step of an async iterator comes to. A value is never awaited, even if it is a promise. */
export type Step<T> = T | typeof DONE | typeof WAIT | typeof AGAIN;

/** A value, or a promise of it. */
export type Awaitable<T> = T | PromiseLike<T>;

/** Boxes an error, because `undefined` can be thrown too. */
export interface Failure {
  readonly error: unknown;
}

// In these two, `typeof` spares ordinary values a comparison that the compiler cannot inline.

export function isWait(value: unknown): value is typeof WAIT {
  return typeof value === 'symbol' && value === WAIT;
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
