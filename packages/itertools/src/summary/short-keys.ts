import { isList, type List } from '#internal/order';

/** A `Map` is faster for longer strings, since V8 keeps their hashes. */
const MOST_CHARACTERS = 8;
/** With more, a look-up here would wait for memory as one in a `Map` does. */
const MOST_GROUPS = 0x4000;
/** So many keep most groups from sharing a slot. */
const SLOTS_PER_GROUP = 8;
/** That of a key which is not cached. */
const NO_HASH = -1;

const mix = (hash: number, part: number): number => (Math.imul(hash, 0x3779b1) + part) & 0x3fffffff;

function hashOfText(text: string): number {
  if (text.length > MOST_CHARACTERS) return NO_HASH;
  let hash = 0;
  for (let at = 0; at < text.length; at++) hash = mix(hash, text.charCodeAt(at));
  return hash;
}

function hashOfOther(part: unknown): number {
  return typeof part === 'number' && (part | 0) === part ? mix(0, part) : NO_HASH;
}

/** An empty list has none, or it would match any group whose key is no list. */
function hashOfList(list: List): number {
  let hash = NO_HASH;
  for (let index = 0; index < list.length; index++) {
    const part = list[index];
    const bits = typeof part === 'string' ? hashOfText(part) : hashOfOther(part);
    if (bits === NO_HASH) return NO_HASH;
    hash = mix(hash ^ (hash >>> 15), bits);
  }
  return hash;
}

/** Is `===`. V8 compares strings inline only at a place that has met nothing else. */
function isSame(part: unknown, known: unknown): boolean {
  return typeof part === 'string' ? typeof known === 'string' && part === known : part === known;
}

/**
 * A cache of the groups of short strings, such as codes and names, and of lists of these and of integers.
 * Each slot has the group that was last found with its hash, which is checked against that group's key.
 */
export class ShortKeys {
  /** One more than a group's number. The length is a power of two. */
  #slots = new Uint16Array(SLOTS_PER_GROUP);
  /** The key of each group, if it is a string. */
  readonly #texts: (string | undefined)[] = [];
  /** The members of all keys that are lists, side by side, and where those of each group begin. */
  readonly #parts: unknown[] = [];
  readonly #starts = [0];
  readonly #lookUp: (key: unknown) => number;

  /** `lookUp` gives the group of any key, or -1. */
  constructor(lookUp: (key: unknown) => number) {
    this.#lookUp = lookUp;
  }

  groupOfText(key: string): number {
    const hash = hashOfText(key);
    const group = this.#groupAt(hash);
    return group >= 0 && isSame(key, this.#texts[group]) ? group : this.#fetch(key, hash);
  }

  groupOfList(key: List): number {
    const hash = hashOfList(key);
    const group = this.#groupAt(hash);
    return group >= 0 && this.#hasParts(group, key) ? group : this.#fetch(key, hash);
  }

  /** Takes the key of the next group, and tells whether there is room for another. */
  add(key: unknown): boolean {
    const groups = this.#texts.push(typeof key === 'string' ? key : undefined);
    if (isList(key)) for (const part of key) this.#parts.push(part);
    this.#starts.push(this.#parts.length);
    if (groups * SLOTS_PER_GROUP > this.#slots.length) {
      this.#slots = new Uint16Array(2 * this.#slots.length);
    }
    return groups < MOST_GROUPS;
  }

  #groupAt(hash: number): number {
    return hash === NO_HASH ? -1 : (this.#slots[hash & (this.#slots.length - 1)] as number) - 1;
  }

  #hasParts(group: number, list: List): boolean {
    const start = this.#starts[group] as number;
    if (this.#starts[group + 1] !== start + list.length) return false;
    for (let index = 0; index < list.length; index++) {
      if (!isSame(list[index], this.#parts[start + index])) return false;
    }
    return true;
  }

  #fetch(key: unknown, hash: number): number {
    const group = this.#lookUp(key);
    if (hash !== NO_HASH) this.#slots[hash & (this.#slots.length - 1)] = group + 1;
    return group;
  }
}
