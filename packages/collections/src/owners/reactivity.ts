// Vue makes no proxy of a sealed object, so an owner changes its sealed storage unobserved. Then it
// assigns its `$changeSignal`, which every read touches. So an effect runs once for a call, never
// sees half a change, and does not come to depend on a collection that it only adds to.

/**
 * Defines `$changeSignal`. It always reads `false`, so to a proxy each assignment of `true` is a
 * change, and without a proxy it compiles to nothing.
 */
export function makeObservable({ prototype }: { prototype: object }): true {
  Object.defineProperty(prototype, '$changeSignal', { get: () => false, set: () => undefined });
  return true;
}

/** Marks a read of `$changeSignal` whose only purpose is that a proxy sees it. */
export function dependOn(_signal: boolean): void {
  // Evaluating the argument was all.
}

export function signalChange(owner: object): void {
  (owner as { $changeSignal: boolean }).$changeSignal = true;
}
