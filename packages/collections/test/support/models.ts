// Each operation on a plain array: it changes the array and returns what the method should.
import { onChange, toStore } from '@x/collections';

const SELF = Symbol('the owner itself');
const same = (a, b) => [a].includes(b);

function fail(name) {
  throw Object.assign(new Error(), { name });
}

function checked(index, limit) {
  return Number.isInteger(index) && index >= 0 && index < limit
    ? index
    : fail('IndexOutOfBoundsError');
}

const filled = (array) => (array.length > 0 ? array : fail('NoSuchElementError'));
const insertAll = (array, index, values) => (
  array.splice(checked(index, array.length + 1), 0, ...values),
  SELF
);
const removeFound = (array, index) => (index < 0 ? [] : array.splice(index, 1));

function exchange(array, predicate, substitutes) {
  const removed = array.filter(predicate);
  const kept = array.flatMap((value, index) => (predicate(value, index) ? substitutes : [value]));
  array.splice(0, array.length, ...kept);
  return removed;
}

const equalTo = (sought) => (value) => same(value, sought);

export const sequenceModel = {
  insert: (array, index, value) => insertAll(array, index, [value]),
  insertAll,
  prepend: (array, value) => insertAll(array, 0, [value]),
  prependAll: (array, values) => insertAll(array, 0, values),
  append: (array, value) => insertAll(array, array.length, [value]),
  appendAll: (array, values) => insertAll(array, array.length, values),
  remove: (array, index) => array.splice(checked(index, array.length), 1)[0],
  removeFirst: (array) => filled(array).shift(),
  removeLast: (array) => filled(array).pop(),
  removeFirstOf: (array, value) => removeFound(array, array.findIndex(equalTo(value))).length > 0,
  removeLastOf: (array, value) =>
    removeFound(array, array.findLastIndex(equalTo(value))).length > 0,
  removeFirstMatch: (array, predicate) => removeFound(array, array.findIndex(predicate))[0],
  removeLastMatch: (array, predicate) => removeFound(array, array.findLastIndex(predicate))[0],
  removeAll: (array, value) => exchange(array, equalTo(value), []),
  removeAllMatches: (array, predicate) => exchange(array, predicate, []),
  retainAll: (array, sought) => exchange(array, (value) => !same(value, sought), []),
  retainAllMatches: (array, predicate) => exchange(array, (...call) => !predicate(...call), []),
  replace: (array, index, value) => array.splice(checked(index, array.length), 1, value)[0],
  replaceAll: (array, value, replacement) => exchange(array, equalTo(value), [replacement]),
  replaceAllMatches: (array, predicate, replacement) => exchange(array, predicate, [replacement]),
  // The boxes make the built-in sort compare `undefined` too.
  sort: (array, compare) => {
    const boxes = array.map((value) => [value]).sort(([a], [b]) => compare(a, b));
    boxes.forEach(([value], index) => (array[index] = value));
    return SELF;
  },
  move: (array, from, to) => {
    checked(to, array.length);
    return insertAll(array, to, array.splice(checked(from, array.length), 1));
  },
  edit: (array, change) => (change(array), SELF),
  clear: (array) => array.splice(0),
};

/** The array has the top at index 0. */
export const stackModel = {
  push: sequenceModel.prepend,
  pushAll: (array, values) => insertAll(array, 0, values.toReversed()),
  pop: sequenceModel.removeFirst,
  popAll: (array, count) =>
    Number.isInteger(count) && count >= 0 && count <= array.length
      ? array.splice(0, count)
      : fail('RangeError'),
  popAllMatches: (array, predicate) => {
    const end = array.findIndex((value, index) => !predicate(value, index));
    return array.splice(0, end < 0 ? array.length : end);
  },
  replace: (array, value) => filled(array).splice(0, 1, value)[0],
  clear: sequenceModel.clear,
};

const differ = (one, other) =>
  one.length !== other.length || one.some((value, index) => !Object.is(value, other[index]));

function outcomeOf(call, self) {
  try {
    const result = call();
    return { result: result === self ? SELF : (result?.toArray?.() ?? result) };
  } catch (error) {
    return { error: error.name };
  }
}

/** Makes one call on the owner and on the array, and returns what each then shows. */
export function callBoth(model, owner, array, name, parameters) {
  const walk = owner[Symbol.iterator]();
  const before = [...array];
  const actual = outcomeOf(() => owner[name](...parameters), owner);
  const expected = outcomeOf(() => model[name](array, ...parameters), SELF);
  const mayMove = ['sort', 'move', 'edit'].includes(name);
  const disturbs = mayMove ? differ(before, array) : array.length !== before.length;
  const walkError = disturbs ? 'ConcurrentModificationError' : undefined;
  return [
    {
      ...actual,
      size: owner.size,
      values: [...owner],
      walkError: outcomeOf(() => walk.next()).error,
    },
    { ...expected, size: array.length, values: array, walkError },
  ];
}

/** As `callBoth`, and also shows what a listener and a store make of the call. */
export function callBothWatched(model, owner, array, name, parameters) {
  const [before, copy] = [[...array], [...array]];
  const { getSnapshot } = toStore(owner);
  const snapshot = getSnapshot();
  const heard = [];
  const unsubscribe = onChange(owner.asSource(), ({ index, removed, added }) => {
    const left = copy.splice(index, removed.length, ...added);
    heard.push(differ(left, removed) || differ(copy, owner.toArray()) ? 'wrong' : 'right');
  });
  const [actual, expected] = callBoth(model, owner, array, name, parameters);
  unsubscribe();
  const isChanged = differ(before, array);
  return [
    { ...actual, copy, heard, snapshot: getSnapshot(), isChanged: getSnapshot() !== snapshot },
    { ...expected, copy: array, heard: isChanged ? ['right'] : [], snapshot: array, isChanged },
  ];
}
