import { setTimeout as sleep } from 'node:timers/promises';

// The engine holds objects for a while on its own account, as while it compiles a function in the
// background. So a reading that is too high is taken again, for about five seconds. A leak stays.
const PAUSES_IN_MILLISECONDS = [0, 1, 10, 50, 200, 500, 1000, 3000];

async function settle(measure: () => number, atMost: number): Promise<number> {
  let reading = Infinity;
  for (const pause of PAUSES_IN_MILLISECONDS) {
    // A WeakRef keeps its target until the current job ends.
    await sleep(pause);
    reading = measure();
    if (reading <= atMost) break;
  }
  return reading;
}

/** Counts the objects that something still holds, collecting garbage until `atMost` are left. */
export function countAlive(references: Iterable<WeakRef<object>>, atMost = 0): Promise<number> {
  const watched = [...references];
  return settle(() => {
    globalThis.gc!();
    return watched.filter((reference) => reference.deref() !== undefined).length;
  }, atMost);
}

/** Collects garbage, and waits until the `FinalizationRegistry` callbacks for it have run. */
export async function runFinalizers(): Promise<void> {
  // Each registry has a task of its own, so a second round comes after all those of the first.
  for (let round = 0; round < 2; round++) {
    const seen = { isFinalized: false };
    const registry = new FinalizationRegistry(() => (seen.isFinalized = true));
    registry.register({}, undefined, seen);
    while (!seen.isFinalized) {
      globalThis.gc!();
      await sleep(0);
    }
    registry.unregister(seen);
  }
}

/** The bytes that live on the heap and in buffers after a collection. */
export function retainedBytes(): number {
  globalThis.gc!();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

/** How far `retainedBytes()` lies above `before`, collecting garbage until that is `atMost`. */
export function growthSince(before: number, atMost: number): Promise<number> {
  return settle(() => retainedBytes() - before, atMost);
}
