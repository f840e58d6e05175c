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
  /** Does that in a copy, which it returns and goes on with. The original is left to a snapshot. */
  setInCopy(value: unknown): unknown;
}

export type OpenContainer = OpenArray | OpenObject;

export class OpenArray implements Growing {
  members: unknown[] = [];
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
    this.members[this.key] = value;
  }

  setInCopy(value: unknown): unknown {
    // A slice has no room to spare, so adding to it would copy it again.
    if (this.key === this.members.length) return (this.members = this.members.concat([value]));
    this.members = this.members.slice();
    this.set(value);
    return this.members;
  }
}

export class OpenObject implements Growing {
  members: Members = {};
  key: Key = -1;
  isRepeated = false;
  readonly whole: readonly PathRest[];
  /** It is faster to keep them than to ask a large object for them. */
  readonly #names: Key[] = [];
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
    if (!this.isRepeated) this.#names.push(this.key);
  }

  set(value: unknown): void {
    const { members, key } = this;
    if (!this.#hasInheritedName) members[key] = value;
    else {
      const attributes = { value, writable: true, enumerable: true, configurable: true };
      Object.defineProperty(members, key, attributes);
    }
  }

  setInCopy(value: unknown): unknown {
    const isPlain = this.#names.length < MANY_NAMES && !this.#hasInheritedName;
    this.members = isPlain ? Object.assign({}, this.members) : this.#copyAsTable();
    this.set(value);
    return this.members;
  }

  #copyAsTable(): Members {
    const { members } = this;
    const table = Object.create(null) as Members;
    for (const name of this.#names) table[name] = members[name];
    return Object.setPrototypeOf(table, Object.prototype) as Members;
  }
}
