// Vue makes no proxy of a sealed object, so an owner changes its sealed storage unobserved. Then it
// assigns its `$changeSignal`, which every read touches. So an effect runs once for a call, never
// sees half a change, and does not come to depend on a collection that it only adds to.
import { journal } from './journal.js';

interface Signals {
  $changeSignal: boolean;
  $draftSignal: boolean;
}

/**
 * Defines `$changeSignal`. It always reads `false`, so to a proxy each assignment of `true` is a
 * change, and without a proxy it does nothing. A read inside a transaction touches `$draftSignal` too.
 */
export function makeObservable({ prototype }: { prototype: object }): true {
  const set = () => undefined;
  function get(this: Signals) {
    return journal.isInTransaction && this.$draftSignal;
  }
  Object.defineProperties(prototype, {
    $changeSignal: { get, set },
    $draftSignal: { get: () => false, set },
  });
  return true;
}

/** Marks a read of `$changeSignal` whose only purpose is that a proxy sees it. */
export function dependOn(_signal: boolean): void {
  // Evaluating the argument was all.
}

export function signalChange(owner: object): void {
  (owner as Signals).$changeSignal = true;
}

/** Reaches only what has read the owner inside a transaction, such as a `computed` that is now stale. */
export function signalRollback(owner: object): void {
  (owner as Signals).$draftSignal = true;
}

/** The names of `ReactiveFlags` in `@vue/reactivity`. */
interface VueProxy<T> {
  readonly __v_raw?: T;
  readonly __v_isReactive?: unknown;
}

/** Does what Vue's `toRaw` does, which a package that does not depend on Vue cannot import. */
export function withoutProxy<T>(value: T): T {
  if (typeof value !== 'object' || value === null) return value;
  const proxy = value as VueProxy<T>;
  try {
    const raw = proxy.__v_raw;
    // Another library's proxy may have an answer for every name.
    if (raw === undefined || typeof proxy.__v_isReactive !== 'boolean') return value;
    return withoutProxy(raw);
  } catch {
    // Or it may refuse unknown names, or be revoked.
    return value;
  }
}

/** Is `Object.is`, except that an object and its proxy are one value. */
export function isSame(a: unknown, b: unknown): boolean {
  return Object.is(a, b) || (typeof a === 'object' && withoutProxy(a) === withoutProxy(b));
}

let passing: unknown;

/** Defines what `seenThrough` reads. It is in an array, where Vue leaves a ref as it is. */
export function makeValuesObservable({ prototype }: { prototype: object }): true {
  Object.defineProperty(prototype, '$passing', { get: () => [passing] });
  return true;
}

/** Gives a value as a proxy of its owner would, since Vue wraps what a getter returns. */
export function seenThrough<T>(owner: object, value: T): T {
  passing = value;
  const seen = (owner as { $passing: [T] }).$passing[0];
  passing = undefined;
  return seen;
}
