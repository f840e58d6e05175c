import * as x from '@x/collections';
import { afterEach, expect, it, vi } from 'vitest';

afterEach(() => vi.unstubAllGlobals());

function editsOf(source, change) {
  const heard = [];
  const stop = x.onEdits(source, (edits) => heard.push(edits));
  change();
  stop();
  return heard;
}

const move = (from, to, value) => ({ type: 'move', from, to, value });
const remove = (index, value) => ({ type: 'remove', index, value });
const insert = (index, value) => ({ type: 'insert', index, value });
const replace = (index, value, previous) => ({ type: 'replace', index, value, previous });

it.each([
  [(list) => list.move(0, 5), [move(0, 5, 'a')]],
  [(list) => list.move(5, 0), [move(5, 0, 'c')]],
  [(list) => list.removeAll('a'), [remove(0, 'a'), remove(1, 'a'), remove(2, 'a')]],
  [(list) => list.replaceAll('b', 'z'), [replace(1, 'z', 'b'), replace(3, 'z', 'b')]],
  [
    (list) => list.edit((draft) => (draft.unshift('y'), draft.push('z'))),
    [insert(0, 'y'), insert(7, 'z')],
  ],
  [(list) => x.transaction(() => list.append(list.remove(1))), [move(1, 5, 'b')]],
])('names only what was touched, also among equal values: %s', (change, edits) => {
  const list = new x.ListSequence('ababac');
  expect(editsOf(list.asSource(), () => change(list))).toEqual([edits]);
});

it('counts on a stack from the top', () => {
  const stack = new x.LinkedStack([1]);
  expect(editsOf(stack, () => stack.pushAll([2, 3]))).toEqual([[insert(0, 3), insert(1, 2)]]);
});

it('tells a keyed source by key, and its keys by position', () => {
  const words = new x.KeyedCollection(['ant', 'bee'], { key: (word) => word[0] });
  const change = () => x.transaction(() => words.put('asp').put('ape').put('cat').remove('b'));
  let ofKeys;
  expect(editsOf(words.asSource(), () => (ofKeys = editsOf(words.keys(), change)))).toEqual([
    [
      { type: 'remove', key: 'b', value: 'bee' },
      { type: 'replace', key: 'a', value: 'ape', previous: 'ant' },
      { type: 'insert', key: 'c', value: 'cat' },
    ],
  ]);
  expect(ofKeys).toEqual([[remove(1, 'b'), insert(1, 'c')]]);
});

it('tells of a value that a sorted view places anew as replaced and moved', () => {
  const words = new x.KeyedCollection(['a1', 'b2'], { key: (word) => word[0] });
  const sorted = x.live(words).sorted({ key: (word) => word[1] });
  expect(editsOf(sorted, () => words.put('a3'))).toEqual([
    [replace(0, 'a3', 'a1'), move(0, 1, 'a3')],
  ]);
});

it('keeps each listener in step, whatever another throws, changes or spoils', () => {
  vi.stubGlobal('reportError', vi.fn());
  const [list, heard] = [new x.ListSequence(), []];
  x.onEdits(list, (edits) => {
    if (list.size < 3) list.append(list.size);
    edits.splice(0).forEach((edit) => (edit.value = 'spoilt'));
    throw new Error('listener');
  });
  x.onEdits(list, (edits) => heard.push(...edits));
  list.append(0);
  expect(heard).toEqual([insert(0, 0), insert(1, 1), insert(2, 2)]);
  expect(reportError).toHaveBeenCalledTimes(3);
});

it('refuses what has no edits', () => {
  const list = new x.ListSequence();
  for (const source of [[], x.live(list).count(), new x.UndoHistory([list])]) {
    expect(() => x.onEdits(source, () => {})).toThrow('onEdits: source must be');
  }
  expect(() => x.onEdits(list)).toThrow('listener must be a function');
  expect(() => x.onChange(x.live(list), () => {})).toThrow('use onEdits or toStore');
});
