// A small domain of three owners, each beside a plain array, and random things to do to it.
import * as x from '@x/collections';
import fc from 'fast-check';
import { OwnSequence, OwnStack } from './subclasses.js';

const small = fc.nat(9);
const some = fc.array(small, { maxLength: 6 });
const REFUSED = 9;
const LARGEST_SIZE = 40;

export class Refusal extends Error {}

const refuse = () => {
  throw new Refusal();
};
const rules = {
  validate: (value) => void (value === REFUSED && refuse()),
  invariant: (values) => void (values.length > LARGEST_SIZE && refuse()),
};

/** A keyed value is a number too: its tens are the key, and a last digit of 7 or 8 is unique. */
const keyOf = (value) => Math.floor(value / 10);
const badgeOf = (value) => ([7, 8].includes(value % 10) ? value % 10 : null);
const keyedValue = fc.nat(119);

export function createOwners({ isSubclassed, hasRules, hasParts }) {
  const options = hasRules ? rules : {};
  const key = (value) => (hasParts ? ['id', keyOf(value)] : keyOf(value));
  return {
    list: new (isSubclassed ? OwnSequence : x.ListSequence)([1, 2, 3, 1], options),
    stack: new (isSubclassed ? OwnStack : x.ArrayStack)([4, 5], options),
    keyed: new x.KeyedCollection([11, 27, 33], { ...options, key, unique: { badge: badgeOf } }),
  };
}

const putInto = (array, value) => {
  const index = array.findIndex((held) => keyOf(held) === keyOf(value));
  array[index < 0 ? array.length : index] = value;
};
const keep = (array, predicate) => array.splice(0, Infinity, ...array.filter(predicate));
const within = (array, index) => (array.length > 0 ? index % array.length : refuse());
const admit = (values, { hasRules }) => hasRules && values.forEach(rules.validate);
const keyFor = (id, { hasParts }) => (hasParts ? ['id', id] : id);

/** Each row has the arguments, the call on the owner, and the same on an array, which throws alike. */
const CALLS = {
  list: {
    append: [small, (it, v) => it.append(v), (a, v, s) => (admit([v], s), a.push(v))],
    prependAll: [some, (it, v) => it.prependAll(v), (a, v, s) => (admit(v, s), a.unshift(...v))],
    insertAll: [
      fc.tuple(small, some),
      (it, [i, v]) => it.insertAll(i % (it.size + 1), v),
      (a, [i, v], s) => (admit(v, s), a.splice(i % (a.length + 1), 0, ...v)),
    ],
    removeFirst: [small, (it) => it.removeFirst(), (a) => a.splice(within(a, 0), 1)],
    remove: [small, (it, i) => it.remove(i % it.size), (a, i) => a.splice(within(a, i), 1)],
    replace: [
      fc.tuple(small, small),
      (it, [i, v]) => it.replace(i % it.size, v),
      (a, [i, v], s) => (admit([v], s), (a[within(a, i)] = v)),
    ],
    move: [
      fc.tuple(small, small),
      (it, [from, to]) => it.move(from % it.size, to % it.size),
      (a, [from, to]) => a.splice(within(a, to), 0, ...a.splice(within(a, from), 1)),
    ],
    removeAll: [small, (it, v) => it.removeAll(v), (a, v) => keep(a, (held) => held !== v)],
    replaceAll: [
      small,
      (it, v) => it.replaceAll(v, 0),
      (a, v) => a.forEach((held, i) => held === v && (a[i] = 0)),
    ],
    sort: [
      small,
      (it, m) => it.sort((a, b) => (a % (m + 1)) - (b % (m + 1))),
      (array, m) => array.sort((a, b) => (a % (m + 1)) - (b % (m + 1))),
    ],
    edit: [
      fc.nat(8),
      (it, v) => it.edit((draft) => draft.reverse().splice(1, 1, v)),
      (a, v) => a.reverse().splice(1, 1, v),
    ],
  },
  stack: {
    pushAll: [
      some,
      (it, v) => it.pushAll(v),
      (a, v, s) => (admit(v, s), a.unshift(...v.toReversed())),
    ],
    pop: [small, (it) => it.pop(), (a) => a.splice(within(a, 0), 1)],
    replace: [small, (it, v) => it.replace(v), (a, v, s) => (admit([v], s), (a[within(a, 0)] = v))],
    clear: [small, (it) => it.clear(), (a) => a.splice(0)],
  },
  keyed: {
    add: [keyedValue, (it, v) => it.add(v), (a, v, s) => (admit([v], s), a.push(v))],
    put: [keyedValue, (it, v) => it.put(v), (a, v, s) => (admit([v], s), putInto(a, v))],
    putAll: [
      fc.array(keyedValue, { maxLength: 6 }),
      (it, v) => it.putAll(v),
      (a, v, s) => (admit(v, s), v.forEach((value) => putInto(a, value))),
    ],
    update: [
      small,
      (it, id, s) => it.update(keyFor(id, s), (v) => id * 10 + ((v + 1) % 9)),
      (a, id) => putInto(a, id * 10 + (((a.find((v) => keyOf(v) === id) ?? refuse()) + 1) % 9)),
    ],
    remove: [
      small,
      (it, id, s) => it.remove(keyFor(id, s)),
      (a, id) => keep(a, (v) => keyOf(v) !== id),
    ],
    retainAllMatches: [
      small,
      (it, m) => it.retainAllMatches((v) => v % (m + 2)),
      (a, m) => keep(a, (v) => v % (m + 2)),
    ],
    reload: [small, (it) => x.transaction(() => it.addAll(it.clear())), () => {}],
  },
};

export const calls = fc.oneof(
  ...Object.entries(CALLS).flatMap(([owner, table]) =>
    Object.entries(table).map(([name, [argument]]) =>
      argument.map((given) => ({ owner, name, given })),
    ),
  ),
);

export function callOwner(owners, { owner, name, given }, settings) {
  CALLS[owner][name][1](owners[owner], given, settings);
}

const hasRepeats = (keys) => new Set(keys).size < keys.length;

/** Returns the arrays after a call, or throws if it is to be refused. */
export function callArrays(arrays, { owner, name, given }, settings) {
  const array = arrays[owner].slice();
  CALLS[owner][name][2](array, given, settings);
  if (
    owner === 'keyed' &&
    (hasRepeats(array.map(keyOf)) || hasRepeats(array.map(badgeOf).filter(Boolean)))
  ) {
    refuse();
  }
  return { ...arrays, [owner]: array };
}

export function checkInvariants(arrays, { hasRules }) {
  if (hasRules) Object.values(arrays).forEach(rules.invariant);
}

export function checkLookups(keyed, array, settings) {
  for (let id = 0; id < 12; id++) {
    if (keyed.get(keyFor(id, settings)) !== array.find((v) => keyOf(v) === id)) return false;
  }
  return [7, 8].every((it) => keyed.getBy('badge', it) === array.find((v) => badgeOf(v) === it));
}
