import { formatPath, type JsonPathKeys } from '../paths/format.js';
import type { Guide, Note } from './note.js';
import type { Reviver } from './rules.js';

/** Stands for a value whose function has thrown, and for each value around that one. */
export class Failure {
  /** The note of a value that it lies in, and its own path from the document's root. */
  readonly note: Note;
  readonly keys: JsonPathKeys;
  readonly cause: unknown;

  constructor(note: Note, keys: JsonPathKeys, cause: unknown) {
    this.note = note;
    this.keys = keys;
    this.cause = cause;
  }
}

/** What has become of values that several results share, so that each is revived once. */
export class Outcomes {
  readonly #known = new Map<unknown, Map<string, unknown>>();

  has(value: unknown, keys: JsonPathKeys): boolean {
    return this.#known.get(value)?.has(placeOf(value, keys)) === true;
  }

  get(value: unknown, keys: JsonPathKeys): unknown {
    return this.#known.get(value)?.get(placeOf(value, keys));
  }

  set(value: unknown, keys: JsonPathKeys, outcome: unknown): void {
    const places = this.#known.get(value) ?? new Map<string, unknown>();
    this.#known.set(value, places.set(placeOf(value, keys), outcome));
  }
}

/** A container is known by itself, and a scalar only with its path. */
function placeOf(value: unknown, keys: JsonPathKeys): string {
  const isObject = typeof value === 'object' && value !== null;
  const isContainer =
    isObject && (Array.isArray(value) || Object.getPrototypeOf(value) === Object.prototype);
  return isContainer ? '' : formatPath(keys);
}

type Container = Record<string | number, unknown>;

/** A container whose members are being revived. An array has no `names`. */
interface Frame {
  readonly container: Container;
  readonly names: string[] | undefined;
  readonly length: number;
  readonly guide: Guide;
  readonly outer: Frame | undefined;
  next: number;
}

/** Says that a value has become the innermost frame, and has no outcome yet. */
const OPENED = /* @__PURE__ */ Symbol();

/**
 * Applies rules to a value that is built, in place and from the inside out. It goes only where its
 * guide leads, and needs no call stack for that.
 */
export class Revival {
  readonly #rules: ReadonlyMap<string, Reviver>;
  readonly #note: Note;
  /** The path of the value at hand. */
  readonly #keys: JsonPathKeys;
  readonly #outcomes: Outcomes | undefined;
  #frame: Frame | undefined = undefined;
  #failure: Failure | undefined = undefined;

  /** It begins at the value of `note`, whose `keys` it borrows. */
  constructor(
    rules: ReadonlyMap<string, Reviver>,
    note: Note,
    keys: JsonPathKeys,
    outcomes?: Outcomes,
  ) {
    this.#rules = rules;
    this.#note = note;
    this.#keys = keys;
    this.#outcomes = outcomes;
  }

  /** Returns what takes the place of the value, or a `Failure`. */
  revive(value: unknown, guide: Guide): unknown {
    let outcome = this.#begin(value, guide);
    for (let frame = this.#frame; frame; frame = this.#frame) {
      if (outcome !== OPENED) frame.container[this.#keys.pop() as string] = outcome;
      outcome = this.#advance(frame);
    }
    return outcome;
  }

  /** Applies the rule for the value itself, unless one inside it has failed. */
  finish(value: unknown, { selector }: Guide): unknown {
    let outcome: unknown = this.#failure ?? value;
    if (selector !== undefined && this.#failure === undefined) {
      const rule = this.#rules.get(selector) as Reviver;
      try {
        outcome = rule(value, this.#keys.slice());
      } catch (cause) {
        outcome = this.#failure = new Failure(this.#note, this.#keys.slice(), cause);
      }
    }
    this.#outcomes?.set(value, this.#keys, outcome);
    return outcome;
  }

  /** Begins the next member that a rule reaches, or else finishes the container. */
  #advance(frame: Frame): unknown {
    const { container, names, length, guide } = frame;
    for (let index = frame.next; index < length && this.#failure === undefined; index++) {
      const key = names ? (names[index] as string) : index;
      const inner = typeof key === 'string' ? guide.member(key) : guide.element(key);
      if (inner === undefined || (inner.selector === undefined && !inner.leadsOn)) continue;
      const value = container[key];
      if (inner.selector === undefined && typeof value !== 'object') continue;
      frame.next = index + 1;
      this.#keys.push(key);
      return this.#begin(value, inner);
    }
    this.#frame = frame.outer;
    return this.finish(container, guide);
  }

  #begin(value: unknown, guide: Guide): unknown {
    if (this.#outcomes?.has(value, this.#keys)) {
      const outcome = this.#outcomes.get(value, this.#keys);
      if (outcome instanceof Failure) this.#failure = outcome;
      return outcome;
    }
    if (!guide.leadsOn || typeof value !== 'object' || value === null) {
      return this.finish(value, guide);
    }
    const names = Array.isArray(value) ? undefined : Object.keys(value);
    const { length } = names ?? (value as unknown[]);
    const container = value as Container;
    this.#frame = { container, names, length, guide, outer: this.#frame, next: 0 };
    return OPENED;
  }
}
