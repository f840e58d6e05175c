import * as x from '@x/collections';
import { countAlive } from '@x/testkit';
import { expect, it } from 'vitest';

function setUp(options?) {
  const list = new x.ListSequence();
  const history = new x.UndoHistory([list], options);
  return { list, history, state: () => [list.toArray(), history.canUndo, history.canRedo] };
}

it('takes back a step only as far as it touched its owners', () => {
  const { list, history, state } = setUp();
  const other = new x.ListSequence();
  x.transaction(() => (list.append(1), other.append(1), list.append(2)));
  other.append(2);
  expect([history.undo(), history.undo(), other.size]).toEqual([true, false, 2]);
  expect(state()).toEqual([[], false, true]);
});

it.each([
  [undefined, 100],
  [0, 0],
  [3, 3],
  [Infinity, 150],
])('keeps to the limit %s', (limit, kept) => {
  const { list, history } = setUp({ limit });
  for (let value = 0; value < 150; value++) list.append(value);
  while (history.undo());
  expect(list.size).toBe(150 - kept);
});

it('is up to date for a listener that came before it, which may undo', () => {
  const list = new x.ListSequence();
  x.onChange(list, ({ added }) => added.includes('bad') && history.undo());
  const history = new x.UndoHistory([list]);
  list.append('good').append('bad');
  expect([list.toArray(), history.canRedo]).toEqual([['good'], true]);
});

it('goes back with a transaction around it that fails', () => {
  const { list, history, state } = setUp();
  list.append(1).append(2);
  for (const body of [() => (history.undo(), history.undo()), () => history.clear()]) {
    expect(() => x.transaction(() => (body(), expect.unreachable('failed')))).toThrow('failed');
    expect(state()).toEqual([[1, 2], true, false]);
  }
  x.transaction(() => (history.undo(), list.append(3)));
  expect([state(), history.undo(), state()]).toEqual([
    [[1, 3], true, false],
    true,
    [[1], true, true],
  ]);
});

it('does not undo beneath the changes of a transaction under way', () => {
  const { list, history, state } = setUp();
  list.append(1);
  expect(() => x.transaction(() => (list.prepend(0), history.undo()))).toThrow(
    'has changed an owner',
  );
  expect(state()).toEqual([[1], true, false]);
});

it('forgets a load that is cleared in its own transaction', () => {
  const { list, history, state } = setUp();
  x.transaction(() => (list.append('loaded'), history.clear()));
  expect(state()).toEqual([['loaded'], false, false]);
});

it('keeps a step that an invariant refuses to have undone', () => {
  let least = 0;
  const list = new x.ListSequence([], { invariant: ({ length }) => length >= least });
  const history = new x.UndoHistory([list]);
  list.append(1);
  least = 1;
  expect(() => history.undo()).toThrow('invariant refused');
  expect([list.size, history.canUndo, history.canRedo]).toEqual([1, true, false]);
});

it('has a store that changes when its answers do', () => {
  const { list, history } = setUp();
  const seen = [];
  x.toStore(history).subscribe(({ canUndo, canRedo }) => seen.push(`${+canUndo}${+canRedo}`));
  list.append(1).append(2);
  while (history.undo());
  history.clear();
  list.append(3);
  history.close();
  list.append(4);
  expect([seen, history.undo()]).toEqual([['00', '10', '11', '01', '00', '10', '00'], false]);
});

it('holds no value that a step left untouched', async () => {
  const list = new x.ListSequence(Array.from({ length: 100 }, () => ({})));
  const history = new x.UndoHistory([list]);
  list.move(0, 99).removeAllMatches((_value, index) => index % 98 === 0);
  const stepped = history.$recording.steps.done.flat().flatMap(({ changes }) => changes);
  expect(stepped.flatMap(({ removed, added }) => [...removed, ...added])).toHaveLength(4);
  const references = [new WeakRef(list.removeFirst())];
  history.close();
  expect(await countAlive(references)).toBe(0);
});

it('refuses what is no list of owners, and a bad limit', () => {
  const list = new x.ListSequence();
  for (const owners of [list, undefined, [list.asSource()], [x.live(list)], [[]], [null]]) {
    expect(() => new x.UndoHistory(owners)).toThrow(/^UndoHistory: (each owner|owners) must be/);
  }
  expect(() => new x.UndoHistory([list], { limit: -1 })).toThrow(RangeError);
  expect(() => new x.UndoHistory([list], { max: 1 })).toThrow('unknown option');
});
