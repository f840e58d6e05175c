import { mustBe } from '#internal/arguments';
import { ExactSum } from '#internal/numbers';
import { checkSynchronous } from '../../failures/checks.js';
import type { Row } from '../rows/row-list.js';
import { Step } from './step.js';

/** A stage without rows. Its sum is exact, so taking an amount out leaves no trace of it. */
export class Sum<T> extends Step<T, never, unknown> {
  /** By the slots of the stage before. */
  private readonly amounts: number[] = [];
  private readonly finite = new ExactSum();
  /** How often each infinity and `NaN` is there, since those cannot be subtracted. */
  private readonly others = new Map<number, number>();

  total(): number {
    this.refresh();
    let total = this.others.size === 0 ? this.finite.toNumber() : 0;
    for (const amount of this.others.keys()) total += amount;
    return total;
  }

  protected onResult({ slot }: Row<T>, amount: unknown): void {
    if (typeof amount !== 'number') {
      checkSynchronous('sum', 'amount', amount);
      throw new TypeError(mustBe('sum', 'the result of amount', 'a number', amount));
    }
    this.onLeave(slot);
    this.tally((this.amounts[slot] = amount), 1);
  }

  protected onMove(): void {
    // The order does not matter.
  }

  protected onLeave(slot: number): void {
    this.tally(this.amounts[slot] as number, -1);
    this.amounts[slot] = 0;
  }

  protected onSlot(): void {
    this.amounts.push(0);
  }

  private tally(amount: number, times: 1 | -1): void {
    if (Number.isFinite(amount)) {
      this.finite.add(amount * times);
      return;
    }
    const count = (this.others.get(amount) ?? 0) + times;
    if (count === 0) this.others.delete(amount);
    else this.others.set(amount, count);
  }
}
