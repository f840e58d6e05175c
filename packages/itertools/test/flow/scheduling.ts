import { settle } from '@x/testkit';

/** A work function whose calls the test ends by hand. Ending one also lets its effects happen. */
export function manualCalls() {
  const calls = [];
  const work = (value, context) =>
    new Promise((resolve, reject) => {
      calls.push({
        value,
        context,
        resolve: (result = value) => (resolve(result), settle()),
        reject: (error) => (reject(error), settle()),
      });
    });
  return { work, calls };
}

/** An async source that answers when the scheduler says so. `onRead` is told how many it has given. */
export async function* scheduledSource(scheduler, values, onRead = (_count) => {}) {
  let count = 0;
  for (const value of values) {
    await scheduler.schedule(Promise.resolve());
    onRead(++count);
    yield value;
  }
}
