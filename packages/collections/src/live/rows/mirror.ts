import type { Edit } from '../../interfaces/changes.js';
import { Row, RowList } from './row-list.js';
import type { Stage } from './stage.js';

export const NO_EDITS: readonly never[] = [];

/** A row that came or may have moved, and where it is now. */
interface Placed<T> {
  readonly row: Row<T>;
  readonly index: number;
}

/** A copy of a stage as its listeners know it. Bringing it up to date gives the edits. */
export class Mirror<T> {
  private readonly stage: Stage<T>;
  private readonly list = new RowList<T>({ isRanked: false });
  /** By the stage's slots. */
  private readonly copies: (Row<T> | undefined)[];
  private revision: number;

  constructor(stage: Stage<T>) {
    const present = stage.ordered();
    this.stage = stage;
    this.copies = stage.rows.map((row) => row && copyOf(row));
    const copyAt = (_: unknown, index: number) => this.copies[present.at(index).slot] as Row<T>;
    this.list.load(Array.from({ length: present.size }, copyAt));
    this.revision = stage.log.revision;
  }

  /** `present` is the stage's list, which must be up to date. */
  catchUp(present: RowList<T>): readonly Edit<T>[] {
    const { stage, copies, revision } = this;
    if (revision === stage.log.revision) return NO_EDITS;
    const slots = stage.log.since(revision);
    this.revision = stage.log.revision;
    while (copies.length < stage.rows.length) copies.push(undefined);
    const isAsBefore = this.showsTheSame(present, slots);
    const edits: Edit<T>[] = [];
    const placed: Placed<T>[] = [];
    for (const slot of slots) {
      const row = stage.rows[slot];
      this.revise(slot, row, edits);
      if (row && row.placedAt > revision) placed.push({ row, index: present.indexOf(row) });
    }
    if (placed.length > 0) this.place(placed, present, edits);
    return isAsBefore ? NO_EDITS : edits;
  }

  /** Replaces or removes the value that was in a slot, unless it is still there. */
  private revise(slot: number, row: Row<T> | undefined, edits: Edit<T>[]): void {
    const copy = this.copies[slot];
    if (copy === undefined || (row && Object.is(row.value, copy.value))) return;
    const index = this.list.indexOf(copy);
    if (row?.id === copy.id) {
      edits.push({ type: 'replace', index, value: row.value, previous: copy.value });
      copy.value = row.value;
    } else {
      edits.push({ type: 'remove', index, value: copy.value });
      this.list.remove(copy);
      this.copies[slot] = undefined;
    }
  }

  /** Inserts or moves rows. From left to right, each goes behind the row that is ahead of it now. */
  private place(placed: Placed<T>[], present: RowList<T>, edits: Edit<T>[]): void {
    const { list, copies } = this;
    if (placed.length > 1) placed.sort((a, b) => a.index - b.index);
    for (const { row, index } of placed) {
      const known = copies[row.slot];
      const from = known && list.indexOf(known);
      if (known) list.remove(known);
      const copy = (copies[row.slot] = known ?? copyOf(row));
      // Rows that have yet to move may stand in between.
      const isExact = index === 0 || placed.length === 1;
      const to = isExact ? index : list.indexOf(copies[present.at(index - 1).slot] as Row) + 1;
      copy.id = row.id;
      list.insertAt(to, copy);
      if (from === undefined) edits.push({ type: 'insert', index: to, value: row.value });
      else if (from !== to) edits.push({ type: 'move', from, to, value: row.value });
    }
  }

  /** Rows may have changed and left the same values, as when a window slides over equal ones. */
  private showsTheSame(present: RowList<T>, slots: readonly number[]): boolean {
    const { list, copies, stage } = this;
    if (present.size !== list.size) return false;
    if (slots.length === 1) {
      const slot = slots[0] as number;
      if (!Object.is(copies[slot]?.value, stage.rows[slot]?.value)) return false;
    }
    const starts: number[] = [];
    for (const slot of slots) {
      const [copy, row] = [copies[slot], stage.rows[slot]];
      if (copy) starts.push(list.indexOf(copy));
      if (row === undefined) continue;
      const index = present.indexOf(row);
      // Most changes show here, which spares finding and sorting all the places.
      if (!Object.is(list.at(index).value, row.value)) return false;
      starts.push(index);
    }
    let index = 0;
    for (const start of starts.sort((a, b) => a - b)) {
      // Once both sides are at one row, they stay in step until the next that was touched.
      let isInStep = false;
      for (index = Math.max(index, start); !isInStep && index < list.size; index++) {
        const [copy, row] = [list.at(index), present.at(index)];
        if (!Object.is(copy.value, row.value)) return false;
        isInStep = copy.slot === row.slot && index > start;
      }
    }
    return true;
  }
}

function copyOf<T>({ value, slot, id }: Row<T>): Row<T> {
  return new Row(value, undefined, slot, id);
}
