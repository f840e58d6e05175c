import { journal } from '../../changes/journal.js';
import type { Row } from '../rows/row-list.js';
import { RowStep } from './step.js';

/**
 * The key of a row is the value that it was made from. Results that a transaction pushed out are kept
 * until the first catching up after it, so that a value which it put back has the same result again.
 */
export class Mapping<S, T> extends RowStep<S, T, T> {
  private readonly pushedOut = new Map<unknown, { result: T; step: number }>();
  private lastStep = 0;

  protected override resultOf(value: S): T {
    // A `Map` takes -0 for 0.
    const kept = this.pushedOut.size > 0 && value !== 0 ? this.pushedOut.get(value) : undefined;
    if (kept === undefined) return super.resultOf(value);
    this.pushedOut.delete(value);
    return kept.result;
  }

  protected onResult(source: Row<S>, converted: T): void {
    this.keep(source.slot);
    this.put(source, converted).key = source.value;
  }

  protected override onLeave(slot: number): void {
    this.keep(slot);
    super.onLeave(slot);
  }

  protected override catchUp(): void {
    const { pushedOut } = this;
    super.catchUp();
    if (pushedOut.size === 0 || this.lastStep === journal.stepCount) return;
    this.lastStep = journal.stepCount;
    for (const [value, { step }] of pushedOut) if (step < this.lastStep) pushedOut.delete(value);
  }

  private keep(slot: number): void {
    const row = journal.isInTransaction ? this.own[slot] : undefined;
    if (row) this.pushedOut.set(row.key, { result: row.value, step: journal.stepCount });
  }
}
