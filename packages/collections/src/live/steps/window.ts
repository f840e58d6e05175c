import type { Row, RowList } from '../rows/row-list.js';
import type { Stage } from '../rows/stage.js';
import { Follows } from './step.js';

/**
 * A stretch of the stage before. It is read straight from that, and has rows of its own only once a
 * watcher or a later step needs to know what changed in it.
 */
export class Window<T> extends Follows<T, T> {
  private readonly start: number;
  private readonly stop: number;
  /** By the slots of the stage before, of which it has few. */
  private readonly own = new Map<number, Row<T>>();
  private readRevision = 0;

  constructor(upstream: Stage<T>, start: number, stop: number) {
    super(upstream);
    this.start = start;
    this.stop = stop;
  }

  override size(): number {
    const size = this.upstream.size();
    return Math.max(0, clamp(this.stop, size) - clamp(this.start, size));
  }

  override valueAt(index: number): T {
    const start = this.start < 0 ? clamp(this.start, this.upstream.size()) : this.start;
    return this.upstream.valueAt(start + index);
  }

  override modificationCount(): number {
    return this.upstream.modificationCount();
  }

  override refresh(): void {
    if (this.list === undefined) this.ordered();
    else super.refresh();
  }

  protected catchUp(): void {
    const { upstream, own, readRevision } = this;
    const all = upstream.ordered();
    if (readRevision === upstream.log.revision) return;
    const start = clamp(this.start, all.size);
    const stop = clamp(this.stop, all.size);
    const isInside = (source: Row) => {
      const index = all.indexOf(source);
      return index >= start && index < stop;
    };
    const touched = own.size === 0 ? [] : upstream.log.since(readRevision);
    this.readRevision = upstream.log.revision;
    for (const slot of touched) {
      const [row, source] = [own.get(slot), upstream.rows[slot]];
      if (!(source && isInside(source))) this.leave(slot);
      else if (row === undefined) this.enter(source);
      else {
        if (source.placedAt > readRevision) this.displace(row, source);
        this.setValue(row, source.value);
      }
    }

    // The rows in the list have kept their order, so only those at its ends can have slid out.
    const list = this.list as RowList<T>;
    const sourceAt = (index: number) => list.at(index).source as Row;
    while (list.size > 0 && !isInside(sourceAt(0))) this.leave(sourceAt(0).slot);
    while (list.size > 0 && !isInside(sourceAt(list.size - 1))) {
      this.leave(sourceAt(list.size - 1).slot);
    }
    if (own.size >= stop - start) return;
    const first = list.size > 0 ? all.indexOf(sourceAt(0)) : stop;
    const last = list.size > 0 ? all.indexOf(sourceAt(list.size - 1)) : stop;
    for (let index = start; index < first; index++) this.enter(all.at(index));
    for (let index = last + 1; index < stop; index++) this.enter(all.at(index));
  }

  private enter(source: Row<T>): void {
    if (!this.own.has(source.slot)) this.own.set(source.slot, this.add(source.value, source));
  }

  private leave(slot: number): void {
    const row = this.own.get(slot);
    if (row) this.delete(row);
    this.own.delete(slot);
  }
}

/** Reads a bound as `Array.prototype.slice` does. */
function clamp(bound: number, size: number): number {
  return bound < 0 ? Math.max(0, size + bound) : Math.min(bound, size);
}
