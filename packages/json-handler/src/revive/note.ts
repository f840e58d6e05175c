import { type JsonLocation, type Position, UNKNOWN_LOCATION } from '../errors/location.js';
import { formatPath, type JsonPathKeys } from '../paths/format.js';
import { keysOf, type Trail } from '../paths/trail.js';

/** Leads through a value to the rules in it. The states of the rules' paths do, and so do notes. */
export interface Guide {
  /** The path of the rule for the value itself. */
  readonly selector: string | undefined;
  /** Whether a rule may apply inside it. */
  readonly leadsOn: boolean;
  member(name: string): Guide | undefined;
  element(index: number): Guide | undefined;
}

/** What is kept of a value's input, to tell where something stood once it has failed. */
export interface MemberFinder {
  /** Where the member at these keys begins, or else the last value on the way there. */
  find(keys: JsonPathKeys): Position;
}

/** What is known of a value of the input, and is not in the value once that is built. */
export class Note implements Guide {
  readonly trail: Trail;
  readonly depth: number;
  /** It is left unknown if `finder` can tell it. */
  position: Position = UNKNOWN_LOCATION;
  /** Whether the reader has decided which rules apply, here and in the members. */
  readonly knowsRules: boolean;
  selector: string | undefined = undefined;
  /** Whether the value is built, by itself or as a part of another. */
  isBuilt = false;
  members: Map<string | number, Note> | undefined = undefined;
  /** Whether it is a match that becomes a record, and the values that this has taken, by field. */
  isRecord = false;
  fields: Map<string, Note> | undefined = undefined;
  isField = false;
  /** The outermost built value around this one, or itself, if a part of that goes to several results. */
  whole: Note | undefined = undefined;
  finder: MemberFinder | undefined = undefined;

  constructor(trail: Trail, depth: number, knowsRules: boolean) {
    this.knowsRules = knowsRules;
    this.trail = trail;
    this.depth = depth;
  }

  get leadsOn(): boolean {
    return this.members !== undefined;
  }

  member(name: string): Note | undefined {
    return this.members?.get(name);
  }

  element(index: number): Note | undefined {
    return this.members?.get(index);
  }

  /** Where a member is. One that the input lacks has the position of the last value on the way there. */
  locate(keys: JsonPathKeys): JsonLocation {
    const { offset, line, column } = this.finder?.find(keys) ?? this.#find(keys);
    return { offset, line, column, path: formatPath(keysOf(this.trail).concat(keys)) };
  }

  #find(keys: JsonPathKeys): Position {
    let note = this as Note;
    for (const key of keys) {
      const member = note.members?.get(key);
      if (member === undefined) break;
      note = member;
    }
    return note.position;
  }
}
