import { hasMethod } from '#internal/arguments';
import { isOneShot } from '#internal/async';
import { isPlainContainer } from './json-value.js';
import { isSequence, lazyContentOf } from './lazy-values.js';

/** The search recurses this deep, and then goes on from a list. */
const DEEPEST = 24;
/** A container with more than this many members, at all depths, is remembered and searched once. */
const FEW_MEMBERS = 200;

/** Whoever is told of what a search finds, each thing once. */
export interface SourceFinder {
  onSource(source: object): void;
  onThenable(thenable: object): void;
}

/**
 * Finds the iterators, streams and promises in a value. It calls no `toJSON` and no getter of a
 * member, and opens no iterable but a `Set` or a `Map`. It does look up methods such as `then`.
 */
export class SourceSearch {
  readonly #finder: SourceFinder;
  /** The sources and promises that were found or passed, and the large containers. */
  readonly #known = new WeakSet();
  readonly #tooDeep: object[] = [];

  constructor(finder: SourceFinder) {
    this.#finder = finder;
  }

  search(value: unknown): void {
    try {
      this.#visit(value, 0);
      for (let container; (container = this.#tooDeep.pop());) {
        if (this.#isNew(container)) this.#visitMembers(container, 0);
      }
    } catch {
      // A proxy has thrown. The writer meets that error too, and reports it in its place.
      this.#tooDeep.length = 0;
    }
  }

  /** Keeps later searches from finding a source. */
  pass(source: object): void {
    this.#known.add(source);
  }

  #isNew(value: object): boolean {
    if (this.#known.has(value)) return false;
    this.#known.add(value);
    return true;
  }

  /** Returns how many values it has looked at. */
  #visit(value: unknown, depth: number): number {
    if (typeof value !== 'object' || value === null) return 1;
    if (isPlainContainer(value)) return this.#visitContainer(value, depth);
    if ('toJSON' in value) {
      const source = lazyContentOf(value)?.source;
      return source === undefined ? 1 : this.#visitSource(source, depth);
    }
    if (isSequence(value)) return this.#visitSource(value, depth);
    if (!hasMethod(value, 'then')) return this.#visitContainer(value, depth);
    if (this.#isNew(value)) this.#finder.onThenable(value);
    return 1;
  }

  #visitSource(source: object, depth: number): number {
    if (Array.isArray(source) || isCollection(source)) {
      return this.#visitContainer(source, depth);
    }
    if (isOneShot(source) && this.#isNew(source)) this.#finder.onSource(source);
    return 1;
  }

  #visitContainer(container: object, depth: number): number {
    if (this.#known.has(container)) return 1;
    if (depth === DEEPEST) {
      this.#tooDeep.push(container);
      return FEW_MEMBERS;
    }
    const count = 1 + this.#visitMembers(container, depth + 1);
    if (count > FEW_MEMBERS) this.#known.add(container);
    return count;
  }

  #visitMembers(container: object, depth: number): number {
    let count = 0;
    if (Array.isArray(container)) {
      for (let index = 0; index < container.length; index++) {
        const member: unknown = hasGetter(container, index) ? undefined : container[index];
        count += typeof member === 'object' ? this.#visit(member, depth) : 1;
      }
    } else if (container.constructor !== Object && isCollection(container)) {
      const { prototype } = container instanceof Set ? Set : Map;
      for (const member of (prototype as Set<unknown>).values.call(container)) {
        count += this.#visit(member, depth);
      }
    } else {
      for (const name in container) {
        // This passes over getters, inherited members and the `get` trap of a proxy.
        const member: unknown = Object.getOwnPropertyDescriptor(container, name)?.value;
        count += typeof member === 'object' ? this.#visit(member, depth) : 1;
      }
    }
    return count;
  }
}

function isCollection(value: object): boolean {
  return value instanceof Set || value instanceof Map;
}

interface GetterLookup {
  __lookupGetter__(key: PropertyKey): unknown;
}

/** For an element, this takes a third of the time of asking for its descriptor. */
function hasGetter(array: unknown[], index: number): boolean {
  return (Object.prototype as GetterLookup).__lookupGetter__.call(array, index) !== undefined;
}
