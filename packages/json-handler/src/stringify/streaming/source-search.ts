import { contentsOf, isCollection, storedMember } from '#internal/arguments';
import { isOneShot } from '#internal/async';
import { isPlainContainer } from '../json-value.js';
import { isAwaited, isSequence, lazyContentOf } from './lazy-content.js';

/** The search recurses this deep, and then goes on from a list. */
const DEEPEST = 24;
/** A container with more than this many members, at all depths, is remembered and searched once. */
const FEW_MEMBERS = 200;

/** Whoever is told of what a search finds, each thing once. */
export interface SourceFinder {
  onSource(source: object): void;
  onThenable(thenable: object): void;
  /** Whether to stay out of an object that is no promise and no plain container. */
  passesOver?(object: object): boolean;
}

/**
 * Finds the iterators, streams and promises in a value. It calls no `toJSON` and no getter of a
 * member, and opens no iterable but a `Set` or a `Map`. It does look up methods such as `then`.
 */
export class SourceSearch {
  readonly #finder: SourceFinder;
  /** The sources and promises that were found or passed. */
  readonly #known = new WeakSet();
  #largeContainers: WeakSet<object> | undefined = undefined;
  readonly #tooDeep: object[] = [];

  constructor(finder: SourceFinder) {
    this.#finder = finder;
  }

  search(value: unknown): void {
    this.#run(() => this.#visit(value, 0));
  }

  /** Searches an object that is written as it is, whatever methods it has. */
  searchInside(object: object): void {
    this.#run(() => this.#visitInside(object, 0));
  }

  /** Lets later searches look through the large containers again, which may have changed. */
  forgetContainers(): void {
    this.#largeContainers = undefined;
  }

  /** Keeps later searches from finding a source. */
  pass(source: object): void {
    this.#known.add(source);
  }

  /** Lets later searches find a source again. */
  forgetSource(source: object): void {
    this.#known.delete(source);
  }

  #run(visit: () => void): void {
    try {
      visit();
      for (let container; (container = this.#tooDeep.pop());) {
        if (this.#largeContainers?.has(container)) continue;
        this.#remember(container);
        this.#visitMembers(container, 0);
      }
    } catch {
      // A proxy has thrown. The writer meets that error too, and reports it in its place.
      this.#tooDeep.length = 0;
    }
  }

  #remember(container: object): void {
    (this.#largeContainers ??= new WeakSet()).add(container);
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
    if (!isAwaited(value))
      return this.#finder.passesOver?.(value) ? 1 : this.#visitInside(value, depth);
    if (this.#isNew(value)) this.#finder.onThenable(value);
    return 1;
  }

  #visitInside(object: object, depth: number): number {
    const source = lazyContentOf(object)?.source ?? (isSequence(object) ? object : undefined);
    if (source === undefined) return this.#visitContainer(object, depth);
    if (Array.isArray(source) || isCollection(source)) return this.#visitContainer(source, depth);
    if (isOneShot(source) && this.#isNew(source)) this.#finder.onSource(source);
    return 1;
  }

  #visitContainer(container: object, depth: number): number {
    if (this.#largeContainers?.has(container)) return 1;
    if (depth === DEEPEST) {
      this.#tooDeep.push(container);
      return FEW_MEMBERS;
    }
    const count = 1 + this.#visitMembers(container, depth + 1);
    if (count > FEW_MEMBERS) this.#remember(container);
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
      for (const member of contentsOf(container)) count += this.#visit(member, depth);
    } else {
      for (const name in container) {
        const member = storedMember(container, name);
        count += typeof member === 'object' ? this.#visit(member, depth) : 1;
      }
    }
    return count;
  }
}

/** Whether a search of a container comes to `member` under this key. */
export function isStoredIn(container: object, key: string | number, member: unknown): boolean {
  try {
    return storedMember(container, key) === member;
  } catch {
    // A proxy has thrown.
    return false;
  }
}

interface GetterLookup {
  __lookupGetter__(key: PropertyKey): unknown;
}

/** For an element, this takes a third of the time of asking for its descriptor. */
function hasGetter(array: unknown[], index: number): boolean {
  return (Object.prototype as GetterLookup).__lookupGetter__.call(array, index) !== undefined;
}
