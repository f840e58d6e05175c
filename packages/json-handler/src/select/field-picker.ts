import { repeatedName } from '../diagnosis/repeated-name.js';
import { PathTree } from '../paths/automaton/path-tree.js';
import type { PathPoint, PointVisitor, ValuePlace } from '../paths/automaton/point.js';
import { keyOf, type Segment } from '../paths/syntax/syntax.js';
import type { NoteTaker } from '../revive/note-taker.js';
import type { ResultQueue } from './result-queue.js';

/** The names of the option `fields`, each with its path from the match. */
export type FieldPaths = readonly (readonly [name: string, segments: readonly Segment[]])[];

/** A value that is a field, or lies on the way to one. */
interface FieldStep extends PointVisitor {
  readonly id: number;
  /** How far below the match it lies, and under which name or index. */
  readonly depth: number;
  readonly key: string | number | undefined;
  /** The fields that it is the value of, and those that lie inside it. */
  readonly own: string[];
  readonly inner: string[];
}

/** The match that is open at one depth of the document. */
interface OpenRecord {
  record: object;
  /** Counts the matches at this depth. For each step, `visits` has the last one that came to it. */
  serial: number;
  readonly visits: number[];
  /** The depth of a repeated name that does not count, while the reading is inside its value. */
  ignoredDepth: number;
}

/**
 * Makes a record of each match. The fields are further paths that go on from the match, so nothing
 * else of it is built or held.
 */
export class FieldPicker {
  /** The point that each match is at. */
  readonly start: PathPoint;
  /** About the size of a record as JSON, without its values. */
  readonly blankSize: number;
  duplicateNames = 'last';
  readonly paths: FieldPaths;
  readonly #queue: ResultQueue;
  readonly #notes: NoteTaker | undefined;
  readonly #blank: object;
  readonly #open: (OpenRecord | undefined)[] = [];
  #stepCount = 0;

  constructor(fields: FieldPaths, queue: ResultQueue, notes?: NoteTaker) {
    const tree = new PathTree();
    this.start = tree.root;
    this.paths = fields;
    this.#queue = queue;
    this.#notes = notes;
    this.#blank = Object.fromEntries(fields.map(([name]) => [name, undefined]));
    this.blankSize = fields.reduce((size, [name]) => size + `"${name}":,`.length, 1);
    for (const [name, segments] of fields) {
      let point = tree.root;
      segments.forEach((segment, index) => {
        point = tree.pointAfter(point, segment);
        const { inner } = this.#stepAt(point, index + 1, keyOf(segment));
        if (index < segments.length - 1) inner.push(name);
      });
      this.#stepAt(point, 0, undefined).own.push(name);
      point.isBuilt = true;
    }
  }

  /** Returns the record of a match that begins at `depth`. */
  begin(depth: number): object {
    const record = { ...this.#blank };
    const open = (this.#open[depth] ??= {
      record,
      serial: 0,
      visits: new Array<number>(this.#stepCount).fill(0),
      ignoredDepth: Infinity,
    });
    open.record = record;
    open.serial++;
    open.ignoredDepth = Infinity;
    return record;
  }

  #stepAt(point: PathPoint, depth: number, key: FieldStep['key']): FieldStep {
    if (point.visitor) return point.visitor as FieldStep;
    const visit = (place: ValuePlace) => this.#visit(step, place);
    const step: FieldStep = { id: this.#stepCount++, depth, key, own: [], inner: [], visit };
    return (point.visitor = step);
  }

  #visit(step: FieldStep, place: ValuePlace): void {
    const open = this.#open[place.depth - step.depth] as OpenRecord;
    if (step.depth > open.ignoredDepth) return;
    open.ignoredDepth = Infinity;
    if (open.visits[step.id] === open.serial && !this.#takesRepeated(step, open, place)) return;
    open.visits[step.id] = open.serial;
    for (const name of step.own) {
      this.#queue.put(open.record, name);
      this.#notes?.noteField(place.depth - step.depth, name);
    }
  }

  /** Treats a repeated name as building the whole match would. */
  #takesRepeated(step: FieldStep, open: OpenRecord, place: ValuePlace): boolean {
    if (this.duplicateNames === 'error') throw repeatedName(String(step.key), place.locate());
    if (this.duplicateNames === 'first') {
      open.ignoredDepth = step.depth;
      return false;
    }
    for (const name of step.inner) this.#queue.clear(open.record, name);
    return true;
  }
}
