import { UNKNOWN_LOCATION } from '../errors/location.js';
import { matchTooLarge } from '../errors/problems.js';
import type { Settings } from '../options.js';
import type { PathState } from '../paths/automaton/automaton.js';
import type { ValuePlace } from '../paths/automaton/point.js';
import type { NoteTaker } from '../revive/note-taker.js';
import type { JsonPathKeys } from '../paths/format.js';
import { keyOf, type Segment } from '../paths/syntax/syntax.js';
import { FieldPlan } from '../walk/field-plan.js';
import type { FieldPicker } from './field-picker.js';
import type { FoundMatch } from './match.js';
import type { Presence } from './presence.js';
import { ResultQueue } from './result-queue.js';

/** What a result tells beside its value. Each of these includes those before it. */
export const enum MatchDetail {
  None,
  Path,
  Location,
}

/** The compiled parts of a query, for one run. */
export interface SelectionParts {
  readonly root: PathState;
  readonly detail: MatchDetail;
  readonly queue: ResultQueue;
  readonly fields: FieldPicker | undefined;
  /** For `revive` and `schema`. `root` has its points, and `detail` is `Path` at least. */
  readonly notes: NoteTaker | undefined;
  /** With `required`, its root stands in for `root` until it is satisfied. */
  readonly presence: Presence | undefined;
}

/** One run of a query. A reader of the tape or of events tells it what it finds, and builds the values. */
export class Selection {
  readonly root: PathState;
  readonly detail: MatchDetail;
  /** Whether each value that is built is a result, so that only visitors need a `note`. */
  readonly isPlain: boolean;
  readonly notes: NoteTaker | undefined;
  readonly #queue: ResultQueue;
  readonly #fields: FieldPicker | undefined;
  readonly #presence: Presence | undefined;
  /** The records that have begun since none was open, and how many of them still are. */
  readonly #records: object[] = [];
  #openRecords = 0;
  /** The size of the records that wait for the first of those. */
  #waitingSize = 0;
  #maxMatchSize = Infinity;
  #document = -1;

  constructor({ root, detail, queue, fields, notes, presence }: SelectionParts) {
    this.root = root;
    this.detail = detail;
    this.isPlain = detail === MatchDetail.None && fields === undefined;
    this.notes = notes;
    this.#queue = queue;
    this.#fields = fields;
    this.#presence = presence;
  }

  /** Whether records wait for one around them. */
  get hasWaitingRecords(): boolean {
    return this.#records.length > 1;
  }

  configure({ duplicateNames, maxMatchSize }: Settings): void {
    if (this.#fields) this.#fields.duplicateNames = duplicateNames;
    if (this.notes) this.notes.duplicateNames = duplicateNames;
    this.#maxMatchSize = maxMatchSize;
  }

  /** A plan for the records that `isLoneRecord`, unless more than their values is asked for. */
  planFields(): FieldPlan | undefined {
    if (this.#fields === undefined || this.detail !== MatchDetail.None) return undefined;
    const keysOf = (segments: readonly Segment[]) => segments.map(keyOf) as JsonPathKeys;
    return FieldPlan.of(this.#fields.paths.map(([name, segments]) => [name, keysOf(segments)]));
  }

  /** Whether a value is a record of which nothing but its fields matters, and lies in no other. */
  isLoneRecord(state: PathState): boolean {
    if (state.selector === undefined || state.visitors.length > 0 || state.isBuilt) return false;
    return this.#openRecords === 0 && (!state.leadsOn || state.onlyLead === this.#fields?.start);
  }

  /** Takes such records, when all values before them have been accepted. */
  acceptRecords(records: unknown[]): void {
    this.#queue.addValues([]);
    this.#queue.addResults(records);
  }

  /** Returns the state of the new document. */
  beginDocument(): PathState {
    this.#document++;
    this.notes?.beginDocument();
    return this.#presence?.isSatisfied === false ? this.#presence.root : this.root;
  }

  /** A value of interest begins. If it `isBuilt`, it must go to `accept`, in the order of the notes. */
  note(state: PathState, place: ValuePlace): void {
    const { visitors, selector } = state;
    const queue = this.#queue;
    queue.beginValue();
    this.notes?.begin(state, place);
    if (selector !== undefined && !this.isPlain) this.#beginMatch(selector, place);
    for (let index = 0; index < visitors.length; index++) visitors[index]?.visit(place);
    if (state.isBuilt && this.#fields) queue.endValue();
  }

  /** Nothing more will be noted inside a value that was noted. */
  leave(state: PathState): void {
    if (state.selector === undefined || this.#fields === undefined) return;
    if (--this.#openRecords > 0) return;
    const records = this.#records;
    if (records.length === 1) this.#queue.release(records.pop() as object);
    else for (const record of records.splice(0)) this.#queue.release(record);
    this.#waitingSize = 0;
  }

  /** Counts bytes of a record. Those that wait for a record around them share one `maxMatchSize`. */
  countRecordBytes(size: number, place: Pick<ValuePlace, 'locate'>): void {
    if (!this.hasWaitingRecords || (this.#waitingSize += size) <= this.#maxMatchSize) return;
    throw matchTooLarge(this.#maxMatchSize, place.locate());
  }

  accept(values: unknown[]): void {
    if (this.isPlain) this.#queue.addResults(values);
    else this.#queue.addValues(values);
  }

  /** Returns the results that are complete. */
  take(): unknown[] {
    return this.#queue.take();
  }

  /** The input has ended. Throws if a required path was not found. */
  end(): void {
    this.#presence?.check();
  }

  #beginMatch(selector: string, place: ValuePlace): void {
    const fields = this.#fields;
    const record = fields?.begin(place.depth);
    const result = this.detail === MatchDetail.None ? record : this.#match(record, selector, place);
    if (fields) {
      this.#openRecords++;
      this.#records.push(result as object);
      this.countRecordBytes(fields.blankSize, place);
    } else {
      this.#queue.put(result as object, 'value');
      this.#queue.release(result as object);
    }
  }

  #match(value: unknown, selector: string, place: ValuePlace): FoundMatch {
    const note = this.notes?.current;
    const path = note ? note.trail : place.trail();
    if (note) note.isRecord = this.#fields !== undefined;
    if (this.detail === MatchDetail.Path) {
      return note ? { value, path, selector, note } : { value, path, selector };
    }
    const { offset, line, column } = place.position() ?? UNKNOWN_LOCATION;
    const location = { offset, line, column, document: this.#document };
    return note ? { value, path, selector, note, location } : { value, path, selector, location };
  }
}
