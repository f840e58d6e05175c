/**
 * Tells a promise of any realm. Any other thenable cannot end the process, and may start work when it
 * is asked.
 */
export function isPromise(value: unknown): value is Promise<unknown> {
  return (value as Partial<Promise<unknown>> | undefined)?.[Symbol.toStringTag] === 'Promise';
}
