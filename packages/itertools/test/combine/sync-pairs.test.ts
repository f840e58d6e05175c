import { iter, list, map, zip } from '@x/itertools';
import { Probe } from '@x/testkit';
import fc from 'fast-check';
import { afterEach, expect, it, vi } from 'vitest';
import { SyncHost } from '../../src/runtime/sync-host.js';

afterEach(() => vi.restoreAllMocks());

const side = fc.record({
  length: fc.nat(4),
  failingPull: fc.nat(9),
  failsToClose: fc.boolean(),
  form: fc.constantFrom(
    (probe) => probe,
    (probe) => map(probe, String),
    (probe) => iter(probe),
    () => [7, 8, 9],
  ),
});

function observe(zipped, sides, max) {
  const log = [];
  const sources = sides.map(({ length, failingPull, failsToClose, form }, column) => {
    const note = (event, fails) => {
      log.push([event, column]);
      if (fails) throw new Error(`${event} ${column}`);
    };
    const probe = new Probe(Array(length).keys(), {
      beforePull: () => note('pull', probe.pulls === failingPull),
      onClose: () => note('close', failsToClose),
    });
    return form(probe);
  });
  try {
    return [list(zipped(...sources), { max }), log];
  } catch (error) {
    return [error.message, log];
  }
}

it('zips two sources without a host, to the same values, pulls, closes and errors', () => {
  const hostCloses = vi.spyOn(SyncHost.prototype, 'close');
  const form = fc.constantFrom(zip, (left, right) => iter(left).zip(right));
  const agrees = fc.property(form, fc.tuple(side, side), fc.nat(5), (zipped, sides, max) => {
    hostCloses.mockClear();
    const direct = observe(zipped, sides, max);
    expect(hostCloses).not.toHaveBeenCalled();
    expect(direct).toEqual(observe((left, right) => zip(left, right, {}), sides, max));
    expect(hostCloses).toHaveBeenCalledOnce();
  });
  fc.assert(agrees, { numRuns: 300 });
});
