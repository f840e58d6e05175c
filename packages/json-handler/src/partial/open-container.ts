import type { Key, PathRest } from './simple-paths.js';

type Members = Record<string, unknown>;

/** From so many names on, V8 fills a hash table faster than it finds the shape of each copy. */
const MANY_NAMES = 128;

/** An array or an object that has not ended, and the latest member in it. */
interface Growing {
  readonly members: unknown[] | Members;
  /** It is -1 before the first member. */
  readonly key: Key;
  /** Whether the latest name has come before. */
  readonly isRepeated: boolean;
  /** What is left here of the paths in `whole`. */
  readonly whole: readonly PathRest[];
  /** A value begins. */
  stepOn(): void;
  /** Gives the latest member this value. */
  set(value: unknown): void;
  /** The members so far, for a snapshot. */
  copy(): unknown;
}

export type OpenContainer = OpenArray | OpenObject;

export class OpenArray implements Growing {
  readonly members: unknown[] = [];
  key = -1;
  readonly isRepeated = false;
  readonly whole: readonly PathRest[];

  constructor(whole: readonly PathRest[]) {
    this.whole = whole;
  }

  stepOn(): void {
    this.key++;
  }

  set(value: unknown): void {
    if (this.key === this.members.length) this.members.push(value);
    else this.members[this.key] = value;
  }

  copy(): unknown {
    return this.members.slice();
  }
}

export class OpenObject implements Growing {
  readonly members: Members = {};
  key: Key = -1;
  isRepeated = false;
  readonly whole: readonly PathRest[];
  /** It is faster to keep them than to ask a large object for them. */
  readonly #names: Key[] = [];
  /** Whether the latest name is yet to be added to those. */
  #isNew = false;
  /** An assignment would run the setter of `__proto__`, or fail on a frozen prototype. */
  #hasInheritedName = false;

  constructor(whole: readonly PathRest[]) {
    this.whole = whole;
  }

  takeName(name: string): void {
    const isKnown = name in this.members;
    this.key = name;
    this.isRepeated = isKnown && Object.hasOwn(this.members, name);
    this.#hasInheritedName ||= isKnown && !this.isRepeated;
  }

  stepOn(): void {
    this.#isNew = !this.isRepeated;
  }

  set(value: unknown): void {
    const { members, key } = this;
    if (this.#isNew) this.#names.push(key);
    this.#isNew = false;
    if (!this.#hasInheritedName) members[key] = value;
    else {
      const attributes = { value, writable: true, enumerable: true, configurable: true };
      Object.defineProperty(members, key, attributes);
    }
  }

  copy(): unknown {
    const { members } = this;
    const names = this.#names;
    if (names.length < MANY_NAMES) return { ...members };
    const table = Object.create(null) as Members;
    for (const name of names) table[name] = members[name];
    return Object.setPrototypeOf(table, Object.prototype);
  }
}
