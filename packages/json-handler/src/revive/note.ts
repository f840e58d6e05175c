import { type JsonLocation, type Position, UNKNOWN_LOCATION } from '../errors/location.js';
import type { ValuePlace } from '../paths/automaton/point.js';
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

/** Finds a member of a value in its text, or else the last value on the way there. */
export interface MemberFinder {
  find(start: Position, keys: JsonPathKeys): Position;
}

/** What is known of a value of the input, and is not in the value once that is built. */
export class Note implements Guide {
  readonly trail: Trail;
  readonly depth: number;
  readonly position: Position;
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
  text: MemberFinder | undefined = undefined;

  constructor(place: ValuePlace, knowsRules: boolean) {
    this.knowsRules = knowsRules;
    this.trail = place.trail();
    this.depth = place.depth;
    this.position = place.position() ?? UNKNOWN_LOCATION;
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
    const { offset, line, column } = this.text?.find(this.position, keys) ?? this.#find(keys);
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
