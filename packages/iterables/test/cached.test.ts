import { CachedIterable, IllegalStateError } from '@x/iterables';
import { Probe } from '@x/testkit';
import { expect, it } from 'vitest';

it('reads each value once, when the first walk needs it', () => {
  const source = new Probe([undefined, null, 0]);
  const cached = new CachedIterable(source);
  const [ahead, behind] = [cached[Symbol.iterator](), cached[Symbol.iterator]()];
  expect(source.pulls).toBe(0);
  ahead.next();
  ahead.next();
  behind.next();
  expect(source.pulls).toBe(2);
  expect([[...behind], [...ahead], [...cached]]).toEqual([[null, 0], [0], [undefined, null, 0]]);
  expect(source.pulls).toBe(4);
});

it('stays usable after a break', () => {
  const source = new Probe([1, 2]);
  const cached = new CachedIterable(source);
  const [first] = cached;
  expect([first, source.closes, [...cached]]).toEqual([1, 0, [1, 2]]);
});

it('closes an open source once, and never passes a part off as the whole', () => {
  const source = new Probe([1, 2]);
  const cached = new CachedIterable(source);
  cached[Symbol.iterator]().next();
  cached.close();
  cached[Symbol.dispose]();
  const [first] = cached;
  expect([first, source.closes]).toEqual([1, 1]);
  expect(() => [...cached]).toThrow(IllegalStateError);
});

it('replays a source that had ended, also after close()', () => {
  const source = new Probe([1]);
  const cached = new CachedIterable(source);
  expect([...cached]).toEqual([1]);
  cached.close();
  expect([[...cached], source.closes]).toEqual([[1], 0]);
});

it("gives every walk the source's error", () => {
  const failure = new Error('disk');
  const cached = new CachedIterable(
    (function* () {
      yield 1;
      throw failure;
    })(),
  );
  expect(() => [...cached]).toThrow(failure);
  const [first] = cached;
  expect(first).toBe(1);
  expect(() => [...cached]).toThrow(failure);
});
