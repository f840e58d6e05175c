import { watchWork } from '../../src/work.js';

/** Runs an action, which may be async, and gives its result with how much it did of each work. */
export function workOf(action) {
  const counts = new Map();
  const finish = (result) => ({ result, count: (work) => counts.get(work) ?? 0 });
  watchWork((work, count) => counts.set(work, (counts.get(work) ?? 0) + count));
  const result = action();
  if (result instanceof Promise) return result.then(finish).finally(() => watchWork(undefined));
  watchWork(undefined);
  return finish(result);
}
