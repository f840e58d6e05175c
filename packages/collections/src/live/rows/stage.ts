// A live view is a chain of stages. Only the first hears from the owner. Each other one catches up when
// it is read, by asking the one before which slots were touched. So a stage that nobody reads costs
// nothing, and none is held by the one before it.
import { IllegalStateError } from '#internal/errors';
import type { Origin } from './origin.js';
import { Row, RowList, type RowOrder } from './row-list.js';
import { SlotLog } from './slot-log.js';

/** What a callback threw, which may be `undefined`. */
interface Fault {
  readonly error: unknown;
}

/** A set of rows with an order. It keeps them in a list only once a reader has asked for positions. */
export abstract class Stage<T> implements RowOrder {
  readonly origin: Origin;
  /** By slot. */
  readonly rows: (Row<T> | undefined)[] = [];
  readonly log = new SlotLog();
  protected list: RowList<T> | undefined = undefined;
  protected rowCount = 0;
  /** Counts the rows that came, went or may have moved. */
  private placements = 0;
  private readonly freeSlots: number[] = [];
  /** The rows that have yet to enter the list. Some may have been deleted since. */
  private unplaced: Row<T>[] = [];
  private seenRevision = -1;
  private isBusy = false;
  private fault: Fault | undefined = undefined;

  constructor(origin: Origin) {
    this.origin = origin;
  }

  /** Orders two rows as they are now, and never finds them equal. */
  abstract compare(a: Row, b: Row): number;

  abstract rankOf(row: Row): number;

  /** Takes in what has changed before it. What it throws, reading throws until the next change. */
  protected abstract catchUp(): void;

  /** Brings the stage up to date, or throws what keeps it from that. */
  refresh(): void {
    if (this.seenRevision !== this.origin.revision) this.run();
    if (this.fault) throw this.fault.error;
  }

  /** Refreshes it, and gives its rows in order. */
  ordered(): RowList<T> {
    if (this.list === undefined) {
      this.list = new RowList();
      this.unplaced = this.rows.filter((row) => row !== undefined);
      this.seenRevision = -1;
    }
    this.refresh();
    return this.list;
  }

  size(): number {
    this.refresh();
    return this.rowCount;
  }

  valueAt(index: number): T {
    return this.ordered().at(index).value;
  }

  values(): T[] {
    const values = new Array<T>(this.size());
    for (let index = 0; index < values.length; index++) values[index] = this.valueAt(index);
    return values;
  }

  modificationCount(): number {
    this.refresh();
    return this.placements;
  }

  private run(): void {
    if (this.isBusy) throw new IllegalStateError('live: a callback read the view that it is for');
    const { origin } = this;
    this.isBusy = true;
    origin.busyCount++;
    try {
      this.catchUp();
      this.settle();
      this.fault = undefined;
    } catch (error) {
      this.fault = { error };
    } finally {
      this.isBusy = false;
      origin.busyCount--;
    }
    this.seenRevision = origin.revision;
  }

  protected add(value: T, source: Row | undefined, id = source?.id ?? 0): Row<T> {
    const row = new Row(value, source, this.freeSlots.pop() ?? this.rows.length, id);
    this.rows[row.slot] = row;
    this.rowCount++;
    this.markPlaced(row);
    if (this.list) this.unplaced.push(row);
    return row;
  }

  protected delete(row: Row<T>): void {
    if (row.leaf) this.list?.remove(row);
    this.rows[row.slot] = undefined;
    this.freeSlots.push(row.slot);
    this.rowCount--;
    this.placements++;
    this.log.touch(row.slot);
    // Rows that come and go while a fault lasts would pile up.
    if (this.unplaced.length > 2 * this.rows.length) this.dropSettled();
  }

  protected setValue(row: Row<T>, value: T): void {
    if (Object.is(row.value, value)) return;
    row.value = value;
    this.log.touch(row.slot);
  }

  /** Takes a row out of its place, to find a new one once all rows are up to date. */
  protected displace(row: Row<T>, source = row.source, id = source?.id ?? row.id): void {
    row.source = source;
    row.id = id;
    this.markPlaced(row);
    if (row.leaf === undefined) return;
    this.list?.remove(row);
    this.unplaced.push(row);
  }

  private markPlaced(row: Row<T>): void {
    this.placements++;
    this.log.touch(row.slot);
    row.placedAt = this.log.revision;
  }

  /** Puts the waiting rows in the list, unless they are there. If `compare` throws, the rest wait on. */
  protected settle(): void {
    const { list, unplaced } = this;
    if (list === undefined || unplaced.length === 0) return;
    if (list.size === 0) {
      this.dropSettled();
      list.load(
        this.unplaced.sort((a, b) => this.rankOf(a) - this.rankOf(b) || this.compare(a, b)),
        this,
      );
      this.unplaced = [];
      return;
    }
    for (let row; (row = unplaced[unplaced.length - 1]); unplaced.pop()) {
      if (this.isWaiting(row)) list.insertInOrder(row, this);
    }
  }

  private isWaiting(row: Row<T>): boolean {
    return row.leaf === undefined && this.rows[row.slot] === row;
  }

  private dropSettled(): void {
    this.unplaced = this.unplaced.filter((row) => this.isWaiting(row));
  }
}
