import * as x from '@x/collections';
import { runInNewContext } from 'node:vm';
import { expect, it } from 'vitest';

it('shows later changes of the backing store', () => {
  const [array, set, map] = [[1], new Set([1]), new Map([[1, 1]])];
  const views = [
    new x.ArraySource(array),
    new x.ListSource(array),
    new x.CollectionSource(array),
    new x.CollectionSource(set),
    new x.MapKeySource(map),
    new x.MapValueSource(map),
  ];
  array.push(2);
  set.add(2);
  map.set(2, 2);
  for (const view of views) {
    expect([view.size, view.contains(2), ...view]).toEqual([2, true, 1, 2]);
  }
});

it('searches on when a predicate shortens the array behind it', () => {
  const array = [1, 2, 3, 4];
  const seen = [];
  new x.ArraySource(array).getLastMatch((value) => void (seen.push(value), (array.length = 2)));
  expect(seen).toEqual([4, 2, 1]);
});

it('tells ObjectSource from OptionalSource by null and undefined alone', () => {
  const given = [null, undefined, 0, '', false];
  expect(given.map((value) => new x.ObjectSource(value).size)).toEqual([1, 1, 1, 1, 1]);
  expect(given.map((value) => new x.OptionalSource(value).size)).toEqual([0, 0, 1, 1, 1]);
});

it('reads a Map as a collection of entries, not of keys', () => {
  const source = new x.CollectionSource(new Map([['a', 1]]));
  expect([source.contains('a'), ...source]).toEqual([false, ['a', 1]]);
});

it('takes collections from another realm', () => {
  const { set, map } = runInNewContext('({ set: new Set([1]), map: new Map([[1, 2]]) })');
  new x.CollectionSink(set).add(2);
  expect([...new x.CollectionSource(set), ...new x.MapValueSource(map)]).toEqual([1, 2, 2]);
});

it('prefers its own equals to that of the backing source', () => {
  const owner = new x.ListSequence([1], { equals: () => true });
  for (const View of [x.ListSource, x.CollectionSource]) {
    expect(new View(owner).contains(2)).toBe(true);
    expect(new View(owner, { equals: Object.is }).contains(2)).toBe(false);
  }
});

it('doubles an array that is added to its own sink', () => {
  const array = [1, 2];
  new x.CollectionSink(array).addAll(array);
  expect(array).toEqual([1, 2, 1, 2]);
});

it.each([
  ['ArraySource', new Set()],
  ['ListSource', new Map()],
  ['ListSource', new x.ArrayStack()],
  ['CollectionSource', [].values()],
  ['CollectionSource', 'text'],
  ['MapSource', new Set()],
  ['MapKeySource', new Set()],
  ['MapValueSource', {}],
  ['CollectionSink', new Map()],
  ['HandlerSink', {}],
  ['SequenceSink', []],
  ['StackSink', []],
  ['ListSequence', { length: 1 }],
  ['ArrayStack', 3],
  ['LinkedStack', { validate() {} }],
])('%s refuses %o', (name, backing) => {
  for (const bad of [backing, null]) {
    expect(() => new x[name](bad)).toThrow(TypeError);
    expect(() => new x[name](bad)).toThrow(new RegExp(`^${name}: \\w+ must be`));
  }
});

it('lets an owner start from a string, as a Set does', () => {
  expect(new x.ListSequence('a😀').toArray()).toEqual(['a', '😀']);
});
