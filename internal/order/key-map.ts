import { checkDescent, isDate, isList, type List } from './keys.js';

type Branch = Map<unknown, unknown>;

const LIST = /* @__PURE__ */ Symbol('list');
const DATE = /* @__PURE__ */ Symbol('date');

const hasParts = (key: unknown): key is List | Date =>
  typeof key === 'object' && (isList(key) || isDate(key));

/** Spells a key as parts that a `Map` can compare. With the lengths in it, no spelling begins another. */
function partsOf(caller: string, key: List | Date): unknown[] {
  if (!isList(key)) return [DATE, key.getTime()];
  const parts: unknown[] = [key.length];
  const path = [{ list: key, index: 0 }];
  for (let top; (top = path.at(-1)) !== undefined;) {
    if (top.index >= top.list.length) {
      path.pop();
      continue;
    }
    const member = top.list[top.index++];
    if (!hasParts(member)) parts.push(member);
    else if (!isList(member)) parts.push(DATE, member.getTime());
    else {
      checkDescent(caller, path, member);
      parts.push(LIST, member.length);
      path.push({ list: member, index: 0 });
    }
  }
  return parts;
}

/** Such a list, after its length, is its own spelling. */
function isFlat(list: List): boolean {
  for (let index = 0; index < list.length; index++) if (hasParts(list[index])) return false;
  return true;
}

function follow(branch: unknown, parts: List): unknown {
  for (let index = 0; index < parts.length; index++) {
    branch = (branch as Branch | undefined)?.get(parts[index]);
  }
  return branch;
}

/** A table whose keys compare as in a `Map`, but arrays and dates by value. It keeps no order. */
export class KeyMap<V> {
  readonly #caller: string;
  readonly #byIdentity = new Map<unknown, V>();
  /** A tree with a level for each part of a key, and the values as its leaves. */
  readonly #byParts: Branch = new Map();

  constructor(caller: string) {
    this.#caller = caller;
  }

  get(key: unknown): V | undefined {
    return hasParts(key) ? this.#getByParts(key) : this.#byIdentity.get(key);
  }

  #getByParts(key: List | Date): V | undefined {
    if (isList(key) && isFlat(key))
      return follow(this.#byParts.get(key.length), key) as V | undefined;
    return follow(this.#byParts, partsOf(this.#caller, key)) as V | undefined;
  }

  set(key: unknown, value: V): void {
    if (!hasParts(key)) {
      this.#byIdentity.set(key, value);
      return;
    }
    const parts = partsOf(this.#caller, key);
    const last = parts.pop();
    let branch = this.#byParts;
    for (const part of parts) {
      let next = branch.get(part) as Branch | undefined;
      if (next === undefined) branch.set(part, (next = new Map()));
      branch = next;
    }
    branch.set(last, value);
  }

  delete(key: unknown): void {
    if (!hasParts(key)) {
      this.#byIdentity.delete(key);
      return;
    }
    // Cutting at the last fork leaves no empty branch behind.
    let branch: Branch | undefined = this.#byParts;
    let fork: [Branch, unknown] | undefined;
    for (const part of partsOf(this.#caller, key)) {
      if (branch?.has(part) !== true) return;
      if (fork === undefined || branch.size > 1) fork = [branch, part];
      branch = branch.get(part) as Branch | undefined;
    }
    fork?.[0].delete(fork[1]);
  }
}
