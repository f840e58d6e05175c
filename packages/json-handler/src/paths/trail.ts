import type { JsonPathKeys } from './format.js';

/**
 * The path of a value as a chain, which it shares with the values around it, so that holding one
 * costs the same at any depth. The root has `undefined`.
 */
export type Trail = { readonly key: string | number; readonly outer: Trail } | undefined;

export function keysOf(trail: Trail): JsonPathKeys {
  let depth = 0;
  for (let step = trail; step; step = step.outer) depth++;
  // Each match gets one, and an array that grows takes several times the room and the time.
  const keys = new Array<string | number>(depth);
  for (; trail; trail = trail.outer) keys[--depth] = trail.key;
  return keys;
}
