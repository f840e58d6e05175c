/**
 * Tells a promise of any realm. Any other thenable cannot end the process, and may start work when it
 * is asked.
 */
export function isPromise(value: unknown): value is Promise<unknown> {
  return (value as Partial<Promise<unknown>> | undefined)?.[Symbol.toStringTag] === 'Promise';
}

/**
 * Hands on what a handler's method has returned. The interface says `void`, so that any method fits it,
 * but under `awaitHandler` the driver waits for a promise that comes back this way.
 */
export function handBack(result: unknown): void {
  return result as undefined;
}
