import type { JsonPathKeys } from './format.js';

/**
 * The path of a value as a chain, which it shares with the values around it, so that holding one
 * costs the same at any depth. The root has `undefined`.
 */
export type Trail = { readonly key: string | number; readonly outer: Trail } | undefined;

export function keysOf(trail: Trail): JsonPathKeys {
  const keys: JsonPathKeys = [];
  for (; trail; trail = trail.outer) keys.push(trail.key);
  return keys.reverse();
}
