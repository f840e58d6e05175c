// What every library's pipelines call: the sync suite's callbacks, and some that give promises.
export * from '../sync/callbacks.js';

export const itemsOf = (page) => page.items;
export const tripleLater = async (n) => n * 3;
export const isEvenLater = async (n) => n % 2 === 0;

/** Takes a varying number of ticks, so that overlapping calls end out of order. */
export async function lookUp(n) {
  for (let tick = n % 3; tick > 0; tick--) await null;
  return n + 7;
}

export async function addUp(values) {
  let total = 0;
  for await (const n of values) total += n;
  return total;
}
