import { narrowed } from '../changes/difference.js';
import type { Entry } from '../changes/journal.js';
import { Ledger } from '../changes/ledger.js';
import { callsOf, isOfSplices, type Call } from '../changes/reverting.js';

/** What one call or transaction did to the owners of a history. */
export type Step = readonly Call[];

/** Keeps what changed, and not the values that a splice lists because they lie in between. */
export function stepOf(entries: readonly Entry[]): Step {
  return callsOf(entries).map((call) =>
    isOfSplices(call) ? { ...call, changes: call.changes.flatMap(narrowed) } : call,
  );
}

/**
 * The steps of a history, the latest last. As a ledger it lets a transaction take back an `undo` or a
 * `clear`: its record of a change is the function that does so.
 */
export class Steps extends Ledger<never, () => void> {
  done: Step[] = [];
  undone: Step[] = [];

  constructor() {
    super('UndoHistory', { values: () => [], modificationCount: () => 0 });
    Object.seal(this);
  }

  /** Moves the latest step of one side to the other, where `inverse` stands for it. */
  turn(history: object, from: 'done' | 'undone', inverse: Step): void {
    const to = from === 'done' ? 'undone' : 'done';
    this.commit(history, 'undo', this.access.values, () => {
      const step = this[from].pop() as Step;
      this[to].push(inverse);
      this.record(() => {
        this[to].pop();
        this[from].push(step);
      });
    });
  }

  clear(history: object, onRevert: () => void): void {
    const { done, undone } = this;
    this.commit(history, 'clear', this.access.values, () => {
      [this.done, this.undone] = [[], []];
      this.record(() => {
        [this.done, this.undone] = [done, undone];
        onRevert();
      });
    });
  }

  revert(_history: object, changes: readonly (() => void)[]): void {
    for (const takeBack of changes) takeBack();
    this.revision++;
  }
}
