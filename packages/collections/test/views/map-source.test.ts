import { MapSource } from '@x/collections';
import { describeLaws } from '@x/testkit';
import { expect, it } from 'vitest';

const entries = () => [
  ['tea', 3],
  [NaN, NaN],
  ['none', undefined],
];

describeLaws({
  MapSource: {
    create: () => new MapSource(new Map(entries()))[Symbol.iterator](),
    yields: entries(),
  },
});

it('follows the Map, and so do its keys and values', () => {
  const map = new Map();
  const source = new MapSource(map);
  const [keys, values] = [source.keys(), source.values()];
  map.set('tea', 3);
  expect([source.size, source.get('tea'), source.get('rum')]).toEqual([1, 3, undefined]);
  expect([source.has('tea'), source.has('rum')]).toEqual([true, false]);
  expect([[...source], [...keys], [...values]]).toEqual([[['tea', 3]], ['tea'], [3]]);
  expect(String(source)).toBe("MapSource(1) [ [ 'tea', 3 ] ]");
});

it('compares entries by key and value', () => {
  const source = new MapSource(new Map(entries()));
  for (const entry of entries()) expect(source.getAll(entry).contains(entry)).toBe(true);
  expect(source.containsAll(Array(20).fill(entries()).flat())).toBe(true);
  for (const stranger of [['tea', 4], ['rum', undefined], 'tea', null]) {
    expect([source.contains(stranger), source.getAll(stranger).size]).toEqual([false, 0]);
  }
});

it('asks the Map and does not walk it', () => {
  const map = Object.assign(new Map(entries()), { [Symbol.iterator]: expect.unreachable });
  expect(new MapSource(map).containsAll(entries())).toBe(true);
});

it('takes another equals, and no other option', () => {
  const source = new MapSource(new Map(entries()), { equals: ([a], [b]) => a === b });
  expect(source.contains(['tea', 4])).toBe(true);
  expect(() => new MapSource(new Map(), { equal: Object.is })).toThrow('unknown option "equal"');
});

it('hands out entries that do not lead back', () => {
  const source = new MapSource(new Map(entries()));
  source.getFirst()[1] = 0;
  expect(source.get('tea')).toBe(3);
});
