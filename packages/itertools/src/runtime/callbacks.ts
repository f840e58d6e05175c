import { checkFunction } from '#internal/arguments';
import { isDone, isWait, WAIT, type Awaitable } from '#internal/async';
import { DONE } from '#internal/sync';
import { isNoValue, type Feed, type Host, type Pulled } from './host.js';

export type IndexedPredicate<T> = (value: T, index: number) => unknown;

/** Checks a callback, and lets the host wait for its results. */
export function callback<A extends unknown[], R>(
  host: Host,
  name: string,
  given: (...parameters: A) => Awaitable<R>,
): (...parameters: A) => R | typeof WAIT {
  checkFunction(host.caller, name, given);
  return host.awaiting(given);
}

/** The same for a key function, which gets no index. Without one, a value is its own key. */
export function keyCallback<T, K>(
  host: Host,
  key: ((value: T) => Awaitable<K>) | undefined,
  name = 'key',
): (value: T) => K | typeof WAIT {
  if (key === undefined) return (value) => value as unknown as K;
  const keyOf = callback(host, name, key);
  return (value) => keyOf(value);
}

/** Pulls a value, calls a callback on it, and gives what `accept` makes of the two. */
export function calling<T, R, Out>(
  { room }: Pick<Host, 'room'>,
  input: Feed<T>,
  call: (value: T, index: number) => R | typeof WAIT,
  accept: (value: T, result: R, index: number) => Out,
): () => Pulled<Out> {
  let held: T | typeof DONE = DONE;
  let index = 0;
  return () => {
    const value = isDone(held) ? input.pull() : held;
    if (isNoValue(value)) return value;
    const result = call(value, index);
    if (isWait(result)) {
      held = value;
      room.lend(value);
      return WAIT;
    }
    room.remove(value);
    held = DONE;
    return accept(value, result, index++);
  };
}
