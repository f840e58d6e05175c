import { tell } from '../../changes/feed.js';
import type { Edit } from '../../interfaces/changes.js';
import { Row, RowList } from './row-list.js';
import type { Stage } from './stage.js';

/** A copy of a stage as its listeners know it. Bringing it up to date gives the edits. */
class Mirror<T> {
  private readonly stage: Stage<T>;
  private readonly list = new RowList<T>();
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
  catchUp(present: RowList<T>): Edit<T>[] {
    const { stage, list, copies, revision } = this;
    const edits: Edit<T>[] = [];
    if (revision === stage.log.revision) return edits;
    const slots = stage.log.since(revision);
    this.revision = stage.log.revision;
    while (copies.length < stage.rows.length) copies.push(undefined);
    const isAsBefore = this.showsTheSame(present, slots);

    const placed: { row: Row<T>; index: number }[] = [];
    for (const slot of slots) {
      const [copy, row] = [copies[slot], stage.rows[slot]];
      if (copy && !(row && Object.is(row.value, copy.value))) {
        const index = list.indexOf(copy);
        if (row?.id === copy.id) {
          edits.push({ type: 'replace', index, value: row.value, previous: copy.value });
          copy.value = row.value;
        } else {
          edits.push({ type: 'remove', index, value: copy.value });
          list.remove(copy);
          copies[slot] = undefined;
        }
      }
      if (row && row.placedAt > revision) placed.push({ row, index: present.indexOf(row) });
    }

    // From left to right, each goes behind the row that is ahead of it now.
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
    return isAsBefore ? [] : edits;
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
      if (row) starts.push(present.indexOf(row));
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

interface Subscription<T> {
  readonly listener: (edits: readonly Edit<T>[]) => void;
  unheard: readonly Edit<T>[];
}

const NO_EDITS: readonly never[] = [];

/** The `onEdits` listeners of a stage, who share one mirror for as long as there are any. */
export class EditStream<T> {
  private readonly stage: Stage<T>;
  private readonly subscriptions = new Set<Subscription<T>>();
  private watch: { mirror: Mirror<T>; stop: () => void } | undefined = undefined;

  constructor(stage: Stage<T>) {
    this.stage = stage;
  }

  listen(listener: Subscription<T>['listener']): () => void {
    const { stage, subscriptions } = this;
    stage.ordered();
    this.collect();
    this.watch ??= {
      mirror: new Mirror(stage),
      stop: stage.origin.watch(() => this.publish()),
    };
    const subscription = { listener, unheard: NO_EDITS };
    subscriptions.add(subscription);
    return () => {
      if (!subscriptions.delete(subscription) || subscriptions.size > 0) return;
      this.watch?.stop();
      this.watch = undefined;
    };
  }

  /** A view at fault has no content to tell of. Its listeners catch up when it has one again. */
  private collect(): void {
    let present;
    try {
      present = this.stage.ordered();
    } catch {
      return;
    }
    const edits = this.watch?.mirror.catchUp(present) ?? NO_EDITS;
    if (edits.length === 0) return;
    for (const subscription of this.subscriptions) {
      const { unheard } = subscription;
      // Each gets edits of its own, which is cheaper than freezing them.
      const own = this.subscriptions.size === 1 ? edits : edits.map((edit) => ({ ...edit }));
      subscription.unheard = unheard.length === 0 ? own : unheard.concat(own);
    }
  }

  private publish(): void {
    this.collect();
    for (const subscription of this.subscriptions) {
      const { listener, unheard } = subscription;
      subscription.unheard = NO_EDITS;
      if (unheard.length > 0) tell(listener, unheard);
    }
  }
}
