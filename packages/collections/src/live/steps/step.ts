import type { Row } from '../rows/row-list.js';
import { Stage } from '../rows/stage.js';

const ABSENT = /* @__PURE__ */ Symbol('absent');

/** A stage that has its order from the one before. */
export abstract class Follows<S, T> extends Stage<T> {
  protected readonly upstream: Stage<S>;

  constructor(upstream: Stage<S>) {
    super(upstream.origin);
    this.upstream = upstream;
  }

  compare(a: Row, b: Row): number {
    return this.upstream.compare(a.source as Row, b.source as Row);
  }

  rankOf(row: Row): number {
    return this.upstream.rankOf(row.source as Row);
  }
}

/** A stage that runs a callback once for each value that enters or changes, and acts on the result. */
export abstract class Step<S, T, R> extends Follows<S, T> {
  private readonly callback: (value: S) => R;
  /** What the callback saw last, by the slots of the stage before. */
  private readonly inputs: (S | typeof ABSENT)[] = [];
  /** What it threw, for the values that are still there. */
  private readonly errors = new Map<number, unknown>();
  private readRevision = 0;

  constructor(upstream: Stage<S>, callback: (value: S) => R) {
    super(upstream);
    this.callback = callback;
  }

  /** The row at this slot of the stage before is new, or has a new value. */
  protected abstract onResult(source: Row<S>, result: R): void;
  /** It may have moved, or be another row with the same value. */
  protected abstract onMove(source: Row<S>): void;
  /** It has gone, or its callback threw. It may never have come. */
  protected abstract onLeave(slot: number): void;
  /** There is one slot more. */
  protected abstract onSlot(): void;

  protected catchUp(): void {
    const { upstream, inputs, errors, readRevision } = this;
    upstream.refresh();
    if (readRevision !== upstream.log.revision) {
      for (; inputs.length < upstream.rows.length; inputs.push(ABSENT)) this.onSlot();
      for (const slot of upstream.log.since(readRevision)) {
        const source = upstream.rows[slot];
        if (source && source.placedAt > readRevision) this.onMove(source);
        if (Object.is(inputs[slot], source ? source.value : ABSENT)) continue;
        if (errors.size > 0) errors.delete(slot);
        inputs[slot] = source ? source.value : ABSENT;
        if (source) this.evaluate(source);
        else this.onLeave(slot);
      }
      this.readRevision = upstream.log.revision;
    }
    if (errors.size > 0) throw errors.values().next().value;
  }

  protected resultOf(value: S): R {
    const { callback } = this;
    return callback(value);
  }

  private evaluate(source: Row<S>): void {
    try {
      this.onResult(source, this.resultOf(source.value));
    } catch (error) {
      this.errors.set(source.slot, error);
      this.onLeave(source.slot);
    }
  }
}

/** A step that has at most one row for each row before it. */
export abstract class RowStep<S, T, R> extends Step<S, T, R> {
  /** By the slots of the stage before. */
  protected readonly own: (Row<T> | undefined)[] = [];

  /** Makes the row of a source, or gives it the value. */
  protected put(source: Row<S>, value: T): Row<T> {
    const row = (this.own[source.slot] ??= this.add(value, source));
    this.setValue(row, value);
    return row;
  }

  protected onMove(source: Row<S>): void {
    const row = this.own[source.slot];
    if (row) this.displace(row, source);
  }

  protected onLeave(slot: number): void {
    const row = this.own[slot];
    if (row) this.delete(row);
    this.own[slot] = undefined;
  }

  protected onSlot(): void {
    this.own.push(undefined);
  }
}
