import { isLive } from './guard.js';

/** How many plain members in a row show that the values of a pipeline hold nothing live. */
const PATIENCE = 100;

/**
 * Finds the sources and promises inside the arrays and records of one pipeline. It calls no getter, and
 * gives up for good after a run of plain members, so that plain data costs nothing from then on.
 */
export class MemberSearch {
  private patience = PATIENCE;

  get hasGivenUp(): boolean {
    return this.patience <= 0;
  }

  liveMembersOf(value: object): object[] {
    const found: object[] = [];
    // The loop also visits what is added to the set meanwhile.
    const containers = new Set([value]);
    try {
      for (const container of containers) {
        for (const key of keysOf(container)) {
          const member: unknown = Object.getOwnPropertyDescriptor(container, key)?.value;
          if (isLive(member)) {
            found.push(member);
            this.patience = PATIENCE;
          } else if (--this.patience <= 0) return found;
          else if (typeof member === 'object' && member !== null) containers.add(member);
        }
      }
    } catch {
      // A proxy has thrown.
    }
    this.patience--;
    return found;
  }
}

/** What an instance of a class keeps is its own affair. */
function keysOf(value: object): Iterable<string | number> {
  if (Array.isArray(value)) return Array.prototype.keys.call(value);
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null ? Object.keys(value) : [];
}
