import { setImmediate as nextTurn } from 'node:timers/promises';

/** Collects garbage, then counts the objects that something still holds. */
export async function countAlive(references: Iterable<WeakRef<object>>): Promise<number> {
  // A WeakRef keeps its target until the current job ends.
  await nextTurn();
  globalThis.gc!();
  return [...references].filter((reference) => reference.deref() !== undefined).length;
}

/** The bytes that live on the heap and in buffers after a collection. */
export function retainedBytes(): number {
  globalThis.gc!();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}
