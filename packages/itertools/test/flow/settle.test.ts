import { settle } from '@x/testkit';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { forEach, list, map, mapConcurrent } from '../../src/async/index.js';
import { manualCalls, scheduledSource } from './scheduling.js';

const boom = new Error('boom');

/** Each ends an iteration that has given its first value, and gives what the caller then waits for. */
const endings = {
  'a stop': ({ results }) => results.return(),
  'a stop while next() is pending': ({ results }) => (results.next(), results.return()),
  'a stop of a later stage': ({ results }) => map(results, String).return(),
  'an error of a call': ({ results, calls }) => (calls[1].reject(boom), results.next()),
  'an abort': ({ results, abort }) => (abort(), results.next()),
  'an abort while next() is pending': ({ results, abort }) => [results.next(), abort()][0],
  async 'a stop while an error waits'({ results, calls }) {
    results.next().catch(() => {});
    await calls[1].reject(boom);
    return results.return();
  },
};

describe.each(Object.entries(endings))('%s', (name, end) => {
  it.each([true, false])('waits for the signalled calls if settle is %s', async (settles) => {
    const { work, calls } = manualCalls();
    const controller = new AbortController();
    const source = (function* () {
      yield* Array(9).keys();
    })();
    const options = { concurrency: 3, signal: controller.signal, settle: settles };
    const results = mapConcurrent(source, work, options);
    await Promise.all([results.next(), calls[0].resolve()]);

    let outcome;
    end({ results, calls, abort: () => controller.abort(boom) }).then(
      ({ done }) => (outcome = done),
      (error) => (outcome = error),
    );
    await settle();
    expect(calls.slice(2).map(({ context }) => context.signal.aborted)).toEqual([true, true]);
    expect(source.next().done).toBe(true);
    await calls[1].resolve();
    await calls[2].reject(new Error('late'));
    expect(outcome === undefined).toBe(settles);
    await calls[3].resolve();
    expect(outcome).toBe(name.startsWith('a stop') ? true : boom);
  });
});

it('leaves no call running, whatever fails and whenever', () =>
  fc.assert(
    fc.asyncProperty(
      fc.scheduler(),
      fc.constantFrom('source', 'call', 'start of a call', 'abort', 'consumer'),
      fc.nat(9),
      fc.constantFrom('input', 'ready'),
      async (scheduler, culprit, at, order) => {
        const controller = new AbortController();
        const isDue = (place, value) => place === culprit && value === at;
        function pass(place, value) {
          if (isDue(place, value)) throw boom;
        }
        let running = 0;
        async function work(value) {
          running++;
          if (isDue('abort', value)) controller.abort(boom);
          await scheduler.schedule(Promise.resolve());
          running--;
          pass('call', value);
          return value;
        }
        const results = mapConcurrent(
          scheduledSource(scheduler, Array(12).keys(), (read) => pass('source', read - 1)),
          (value) => (pass('start of a call', value), work(value)),
          { concurrency: 4, order, signal: controller.signal, settle: true },
        );
        const ending = forEach(results, (value) => pass('consumer', value));
        expect(await scheduler.waitFor(ending.catch((error) => [error, running]))).toEqual([
          boom,
          0,
        ]);
      },
    ),
  ));

it('changes nothing about a natural end, and is checked at the call', async () => {
  expect(await list(mapConcurrent([1, 2], async (n) => n, { settle: true }))).toEqual([1, 2]);
  expect(() => mapConcurrent([], String, { settle: 1 })).toThrow('settle must be');
});
