import { show } from '#internal/arguments';
import { DONE } from '#internal/sync';

export type List = readonly unknown[];

export const isList: (value: unknown) => value is List = Array.isArray;

export function isDate(value: unknown): value is Date {
  // The tag recognises a date from another realm.
  return (
    value instanceof Date ||
    (typeof value === 'object' && Object.prototype.toString.call(value) === '[object Date]')
  );
}

/**
 * Refuses to go down into an array that contains itself. Such a descent repeats, so that some array
 * on the path is bound to be the one at half its depth.
 */
export function checkDescent(caller: string, path: readonly { list: List }[], list: List): void {
  if (path[path.length >> 1]?.list === list) {
    throw new TypeError(`${caller}: cannot compare an array that contains itself`);
  }
}

/** Compares two arrays member by member, at any depth, without recursion. A prefix comes first. */
export function compareLists(
  caller: string,
  list: List,
  other: List,
  compareMembers: (a: unknown, b: unknown) => number,
): number {
  const path: { list: List; other: List; index: number }[] = [];
  for (let index = 0; ;) {
    if (index >= list.length || index >= other.length) {
      if (list.length !== other.length) return list.length < other.length ? -1 : 1;
      const parent = path.pop();
      if (parent === undefined) return 0;
      ({ list, other, index } = parent);
      continue;
    }
    const a = list[index];
    const b = other[index++];
    if (isList(a) && isList(b)) {
      path.push({ list, other, index });
      checkDescent(caller, path, a);
      [list, other, index] = [a, b, 0];
    } else {
      const order = compareMembers(a, b);
      if (order !== 0) return order;
    }
  }
}

/** Copies the arrays and dates in a key, so that it can be compared after its maker has changed it. */
export function snapshot<K>(caller: string, key: K): K {
  if (typeof key !== 'object') return key;
  if (!isList(key)) return isDate(key) ? (new Date(key.getTime()) as K) : key;
  const root: unknown[] = [];
  const path = [{ list: key as List, copy: root }];
  for (let top; (top = path.at(-1)) !== undefined;) {
    const { list, copy } = top;
    const member = list[copy.length];
    if (copy.length >= list.length) path.pop();
    else if (!isList(member)) copy.push(snapshot(caller, member));
    else {
      checkDescent(caller, path, member);
      const inner: unknown[] = [];
      copy.push(inner);
      path.push({ list: member, copy: inner });
    }
  }
  return root as K;
}

function differ(a: unknown, b: unknown): number {
  if (a === b || Object.is(a, b)) return 0;
  return isDate(a) && isDate(b) && Object.is(a.getTime(), b.getTime()) ? 0 : 1;
}

/** Tells of each key whether it differs from the one before: by value for arrays and dates. */
export function runDetector(caller: string): (key: unknown) => boolean {
  let previous: unknown = DONE;
  return (key) => {
    const areLists = isList(key) && isList(previous);
    const order = areLists
      ? compareLists(caller, key, previous as List, differ)
      : differ(key, previous);
    if (order !== 0) previous = snapshot(caller, key);
    return order !== 0;
  };
}

const MOST_SHOWN = 8;

/** Names a key in a message, with the start of an array. */
export function showKey(key: unknown, depth = 2): string {
  if (isDate(key)) return Number.isNaN(key.getTime()) ? 'an invalid date' : key.toISOString();
  if (!isList(key) || depth === 0) return show(key);
  const members = key.slice(0, MOST_SHOWN).map((member) => showKey(member, depth - 1));
  return `[${members.join(', ')}${key.length > MOST_SHOWN ? ', …' : ''}]`;
}
