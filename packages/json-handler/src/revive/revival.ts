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

/** The call stack takes so many levels at a time. Deeper ones are put off until it has unwound. */
const DEEPEST_RECURSION = 200;
const PUT_OFF = /* @__PURE__ */ Symbol();
/** Goes on with what was put off, given the outcome of the step before. */
type Step = (outcome: unknown) => unknown;

/**
 * Applies rules to a value that is built, in place and from the inside out. It goes only where its
 * guide leads.
 */
export class Revival {
  readonly #rules: ReadonlyMap<string, Reviver>;
  readonly #note: Note;
  /** The path of the value at hand. */
  readonly #keys: JsonPathKeys;
  readonly #outcomes: Outcomes | undefined;
  /** The innermost comes first. */
  readonly #putOff: Step[] = [];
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
    let outcome = this.#revive(value, guide, 0);
    const steps: Step[] = [];
    for (;;) {
      while (this.#putOff.length > 0) steps.push(this.#putOff.pop() as Step);
      const step = steps.pop();
      if (step === undefined) return outcome;
      outcome = step(outcome);
    }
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

  #revive(value: unknown, guide: Guide, depth: number): unknown {
    if (this.#outcomes?.has(value, this.#keys)) {
      const outcome = this.#outcomes.get(value, this.#keys);
      if (outcome instanceof Failure) this.#failure = outcome;
      return outcome;
    }
    if (!guide.leadsOn || typeof value !== 'object' || value === null)
      return this.finish(value, guide);
    if (depth > DEEPEST_RECURSION) return this.#beginLater(value, guide);
    return Array.isArray(value)
      ? this.#reviveElements(value, guide, depth, 0)
      : this.#reviveMembers(value as Container, guide, depth, 0);
  }

  #reviveElements(array: unknown[], guide: Guide, depth: number, first: number): unknown {
    for (let index = first; index < array.length && !this.#failure; index++) {
      const value = array[index];
      const inner = guide.element(index);
      if (!reaches(inner, value)) continue;
      this.#keys.push(index);
      const outcome = this.#revive(value, inner, depth + 1);
      if (outcome === PUT_OFF) return this.#goOnLater(array, guide, index + 1);
      if (inner.selector !== undefined) array[index] = outcome;
      this.#keys.pop();
    }
    return this.finish(array, guide);
  }

  #reviveMembers(object: Container, guide: Guide, depth: number, first: number): unknown {
    let passed = 0;
    for (const name in object) {
      if (this.#failure) break;
      if (passed++ < first) continue;
      const value = object[name];
      const inner = guide.member(name);
      // V8 makes this form of the test free within `for...in`.
      if (!reaches(inner, value) || !Object.prototype.hasOwnProperty.call(object, name)) continue;
      this.#keys.push(name);
      const outcome = this.#revive(value, inner, depth + 1);
      if (outcome === PUT_OFF) return this.#goOnLater(object, guide, passed);
      if (inner.selector !== undefined) object[name] = outcome;
      this.#keys.pop();
    }
    return this.finish(object, guide);
  }

  #beginLater(container: object, guide: Guide): typeof PUT_OFF {
    this.#putOff.push(() => this.#revive(container, guide, 0));
    return PUT_OFF;
  }

  #goOnLater(container: Container | unknown[], guide: Guide, next: number): typeof PUT_OFF {
    this.#putOff.push((outcome) => {
      (container as Container)[this.#keys.pop() as string] = outcome;
      return Array.isArray(container)
        ? this.#reviveElements(container, guide, 0, next)
        : this.#reviveMembers(container, guide, 0, next);
    });
    return PUT_OFF;
  }
}

function reaches(guide: Guide | undefined, value: unknown): guide is Guide {
  if (guide === undefined) return false;
  return guide.selector !== undefined || (guide.leadsOn && typeof value === 'object');
}
