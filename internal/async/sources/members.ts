import { contentsOf, hasMethod, isCollection, storedMember } from '#internal/arguments';
import { isLive } from './guard.js';
import { isReadline } from './readline.js';

/** How many plain members show that the rows of a pipeline are plain data, or that an array is. */
const FEW_MEMBERS = 100;
/** How many plain members in a row end the search of one row, in a pipeline that has had a live one. */
const MANY_MEMBERS = 1000;

/**
 * Finds the sources and promises inside the rows of one pipeline. If its first rows are plain it stops
 * searching, so that plain data costs nothing. Once it has found something, it searches every row.
 */
export class MemberSearch {
  private patience = FEW_MEMBERS;
  private hasFound = false;
  /** The names that have been seen to be no getters. */
  private readonly storedNames = new Set<string>();
  private readonly searchedCollections = new WeakSet();
  private readonly searchedEnds = new WeakMap<object, { index: number; member: unknown }>();

  get hasStopped(): boolean {
    return !this.hasFound && this.patience <= 0;
  }

  /** Searches at all depths, and the own members of a record or a tuple in full. It calls no getter. */
  liveMembersOf(row: object): object[] {
    const found: object[] = [];
    // Each container, and whether it lies in a `Set` or a `Map`. The loop also visits what is added meanwhile.
    const containers = new Map([[row, false]]);
    if (this.hasFound) this.patience = MANY_MEMBERS;
    for (const [container, isInCollection] of containers) {
      try {
        // A collection is often a cache or a registry that all rows share. So it is searched only once,
        // and its web streams, whose guard is a lock, are left to their readers.
        if (this.searchedCollections.has(container)) continue;
        if (isCollection(container)) this.searchedCollections.add(container);
        const mayBeShared = isInCollection || this.searchedCollections.has(container);
        for (const member of membersOf(container, this.firstUnseenIn(container))) {
          if (isLive(member) && !(mayBeShared && hasMethod(member, 'getReader'))) {
            found.push(member);
            this.hasFound = true;
            this.patience = MANY_MEMBERS;
          } else if (
            --this.patience <= 0 &&
            (container !== row || isLongArray(row) || mayBeShared)
          ) {
            return found;
          } else if (typeof member === 'object' && member !== null && !containers.has(member)) {
            containers.set(member, mayBeShared);
          }
        }
      } catch {
        // A proxy has thrown.
      }
    }
    this.patience--;
    return found;
  }

  /**
   * Tells whether one of a row's own members is live, far sooner than a search. To that end it
   * trusts that a name which was no getter in an earlier row is none in this one.
   */
  glance(row: object): boolean {
    try {
      if (row.constructor === Object) return this.glanceAtRecord(row as Record<string, unknown>);
      return Array.isArray(row) && !isLongArray(row) && row.some(isLive);
    } catch {
      // A proxy has thrown.
      return false;
    }
  }

  /** Rows may share a long array too, such as a list of tasks that grows. Only its new end is searched. */
  private firstUnseenIn(container: object): number {
    if (!isLongArray(container)) return 0;
    const seen = this.searchedEnds.get(container);
    const index = (container as unknown[]).length - 1;
    this.searchedEnds.set(container, { index, member: storedMember(container, index) });
    // One that was filled anew is searched anew.
    return seen && storedMember(container, seen.index) === seen.member ? seen.index + 1 : 0;
  }

  private glanceAtRecord(record: Record<string, unknown>): boolean {
    for (const name in record) {
      if ((this.storedNames.has(name) || this.learnName(record, name)) && isLive(record[name]))
        return true;
    }
    return false;
  }

  /** Tells whether a name is that of a stored member. */
  private learnName(record: object, name: string): boolean {
    if (storedMember(record, name) === undefined) return false;
    if (this.storedNames.size < MANY_MEMBERS) this.storedNames.add(name);
    return true;
  }
}

/**
 * What an instance of a class keeps is its own affair, but for a readline interface. Only that would
 * lose its values unnoticed, and its guard gives way to the owner's listeners.
 */
function membersOf(value: object, firstIndex: number): Iterable<unknown> {
  if (Array.isArray(value)) return isPlainSeries(value) ? [] : elementsOf(value, firstIndex);
  const prototype: unknown = Object.getPrototypeOf(value);
  const isRecord = prototype === null || Object.getPrototypeOf(prototype) === null;
  if (!isRecord && isCollection(value)) return contentsOf(value);
  if (ArrayBuffer.isView(value)) return [];
  const members = Object.keys(value).map((name) => storedMember(value, name));
  return isRecord ? members : members.filter(isReadline);
}

function* elementsOf(array: unknown[], first: number): Generator {
  for (let index = first; index < array.length; index++) yield storedMember(array, index);
}

function isLongArray(value: object): boolean {
  return Array.isArray(value) && value.length > FEW_MEMBERS;
}

/** Tells a long array of numbers or texts, which must not use up the search of the row that it is in. */
function isPlainSeries(array: unknown[]): boolean {
  if (!isLongArray(array)) return false;
  const kind = typeof storedMember(array, 0);
  return (
    (kind === 'number' || kind === 'string') &&
    typeof storedMember(array, array.length - 1) === kind
  );
}
