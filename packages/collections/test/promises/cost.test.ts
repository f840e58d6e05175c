import * as x from '@x/collections';
import { countAlive } from '@x/testkit';
import { expect, it, vi } from 'vitest';
import { libraryOwners } from '../support/implementations.js';
import { OwnSequence, OwnStack } from '../support/subclasses.js';

const hundred = Array.from({ length: 100 }, (_, index) => index);
const isEven = (value) => value % 2 === 0;

it.each(['removeAllMatches', 'retainAllMatches', 'replaceAllMatches'])(
  '%s asks once a value and splices once, in a subclass too',
  (name) => {
    const sequence = new OwnSequence(hundred);
    const [predicate, splice] = [vi.fn(isEven), vi.spyOn(sequence, 'splice')];
    sequence[name](predicate, 0);
    expect([predicate.mock.calls.length, splice.mock.calls.length]).toEqual([100, 1]);
  },
);

it('reads only the top of a stack subclass to pop a few', () => {
  let reads = 0;
  const stack = new (class extends OwnStack {
    *iterate() {
      for (const value of super.iterate()) yield (reads++, value);
    }
  })(hundred);
  stack.pop();
  stack.popAll(2);
  expect(reads).toBeLessThanOrEqual(5);
});

it('asks a Set or a Map and does not walk it', () => {
  const unwalkable = { [Symbol.iterator]: expect.unreachable, keys: expect.unreachable };
  for (const source of [
    new x.CollectionSource(Object.assign(new Set(hundred), unwalkable)),
    new x.MapKeySource(Object.assign(new Map(hundred.entries()), unwalkable)),
  ]) {
    expect([source.contains(5), source.contains(-1)]).toEqual([true, false]);
    expect(source.containsAll(hundred)).toBe(true);
  }
});

const REMOVALS = [
  ['pop'],
  ['popAll', 3],
  ['removeFirst'],
  ['removeLast'],
  ['remove', 2],
  ['remove', 7],
  ['removeAllMatches', (_value, index) => index < 3],
  ['removeAllMatches', (_value, index) => index % 3],
  ['replaceAllMatches', () => true, 0],
  ['edit', (draft) => draft.shift()],
  ['clear'],
];

function watch(owner) {
  x.onChange(owner, () => {});
  return x.toStore(owner).getSnapshot();
}

// A function of its own, because a paused async test keeps its temporary values alive.
function removeFrom(create, [name, ...parameters], isWatched) {
  const owner = create(Array.from({ length: 10 }, () => ({})));
  const before = isWatched ? watch(owner) : owner.toArray();
  owner[name](...parameters);
  const left = before.filter((value) => !owner.contains(value));
  return { name, owner, references: left.map((value) => new WeakRef(value)) };
}

it.each(Object.entries(libraryOwners))('%s holds no value that left', async (_name, create) => {
  const removals = REMOVALS.filter(([name]) => name in create([]));
  const cases = removals.flatMap((removal) =>
    [false, true].map((isWatched) => removeFrom(create, removal, isWatched)),
  );
  await countAlive(cases.flatMap(({ references }) => references));
  for (const { name, references } of cases) {
    expect(references, name).not.toEqual([]);
    expect(
      references.filter((reference) => reference.deref()),
      name,
    ).toEqual([]);
  }
});
