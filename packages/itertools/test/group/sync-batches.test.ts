import { batched, iter, list } from '@x/itertools';
import { Probe } from '@x/testkit';
import fc from 'fast-check';
import { afterEach, expect, it, vi } from 'vitest';
import { SyncHost } from '../../src/runtime/sync-host.js';

afterEach(() => vi.restoreAllMocks());

function observe(inBatches, { length, size, failingPull, max }) {
  const beforePull = () => {
    if (probe.pulls === failingPull) throw new Error('failed');
  };
  const probe = new Probe(Array(length).keys(), { beforePull });
  try {
    return [list(inBatches(probe, size), { max }), probe.pulls, probe.closes];
  } catch (error) {
    return [error.message, probe.pulls, probe.closes];
  }
}

it('fills batches without a host, to the same values, pulls, closes and errors', () => {
  const hostCloses = vi.spyOn(SyncHost.prototype, 'close');
  const form = fc.constantFrom(batched, (source, size) => iter(source).chunks(size));
  const size = fc.integer({ min: 1, max: 4 });
  const scenario = fc.record({ length: fc.nat(9), size, failingPull: fc.nat(20), max: fc.nat(5) });
  const agrees = fc.property(form, scenario, (inBatches, given) => {
    hostCloses.mockClear();
    const direct = observe(inBatches, given);
    expect(hostCloses).not.toHaveBeenCalled();
    expect(direct).toEqual(observe((source, size) => batched(source, size, {}), given));
    expect(hostCloses).toHaveBeenCalledOnce();
  });
  fc.assert(agrees, { numRuns: 300 });
});
