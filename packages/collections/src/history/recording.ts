import { IllegalStateError } from '#internal/errors';
import type { Follower, ValueFeed } from '../changes/feed.js';
import { journal, type Account, type Entry } from '../changes/journal.js';
import type { Ledger } from '../changes/ledger.js';
import { inStep } from '../changes/publishing.js';
import { revertCall, type Call } from '../changes/reverting.js';
import { transaction } from '../changes/transaction.js';
import { withoutProxy } from '../changes/vue.js';
import { stepOf, Steps, type Step } from './steps.js';

/** What the store of an `UndoHistory` gives. */
export interface UndoState {
  readonly canUndo: boolean;
  readonly canRedo: boolean;
}

export type AnyLedger = Ledger<unknown, unknown>;

/** The inside of an `UndoHistory`, which is sealed to hide it from Vue. */
export class Recording {
  readonly steps = new Steps();
  readonly feed: ValueFeed<UndoState>;
  private readonly ledgers: ReadonlySet<Account>;
  private readonly limit: number;
  private readonly stops: (() => void)[];
  /** The entries that make no step: its own, and those from before it began or was cleared. */
  private readonly ignored = new WeakSet<Entry>();
  /** The entries of the latest step so far. They come one by one. */
  private arrived: Entry[] = [];
  private lastStep = 0;

  constructor(ledgers: ReadonlySet<AnyLedger>, limit: number) {
    this.ledgers = ledgers;
    this.limit = limit;
    const recorder = {
      onCommitted: (entry: Entry, step: number) => this.receive(entry, step),
      onStep: () => this.settle(),
    };
    this.stops = [...ledgers].map((ledger) => ledger.addFollower(recorder));
    for (const entry of this.uncommitted()) this.ignored.add(entry);
    this.feed = this.feedOf([...ledgers, this.steps as AnyLedger]);
    Object.seal(this);
  }

  has(side: 'done' | 'undone'): boolean {
    this.settle();
    // A transaction that fails may bring back the steps of a history that it closed.
    return this.stops.length > 0 && this.steps[side].length > 0;
  }

  /** Takes back the latest step of one side, and keeps what that did as a step of the other. */
  travel(history: object, owners: readonly object[], caller: 'undo' | 'redo'): boolean {
    const from = caller === 'undo' ? 'done' : 'undone';
    if (this.stops.length > 0 && this.uncommitted().length > 0) {
      throw new IllegalStateError(`${caller}: the transaction under way has changed an owner`);
    }
    if (!this.has(from)) return false;
    const step = this.steps[from].at(-1) as Step;
    transaction(() =>
      inStep((entries) => {
        const start = entries.length;
        for (const call of step.slice().reverse()) {
          revertCall(throughProxy(call, owners), entries, (ledger) => this.ledgers.has(ledger));
        }
        const made = entries.slice(start).filter(({ ledger }) => this.ledgers.has(ledger));
        for (const entry of made) this.ignored.add(entry);
        this.steps.turn(history, from, stepOf(made));
      }),
    );
    return true;
  }

  clear(history: object): void {
    this.settle();
    const forgotten = this.uncommitted();
    for (const entry of forgotten) this.ignored.add(entry);
    this.steps.clear(history, () => {
      for (const entry of forgotten) this.ignored.delete(entry);
    });
  }

  close(history: object): void {
    for (const stop of this.stops.splice(0)) stop();
    this.clear(history);
  }

  private uncommitted(): Entry[] {
    const isNews = (entry: Entry) => this.ledgers.has(entry.ledger) && !this.ignored.has(entry);
    return journal.entries?.filter(isNews) ?? [];
  }

  private receive(entry: Entry, step: number): void {
    if (this.ignored.has(entry)) return;
    if (step !== this.lastStep) this.settle();
    this.lastStep = step;
    this.arrived.push(entry);
  }

  private settle(): void {
    if (this.arrived.length === 0) return;
    const { steps } = this;
    if (steps.done.push(stepOf(this.arrived)) > this.limit) steps.done.shift();
    steps.undone = [];
    this.arrived = [];
  }

  private feedOf(ledgers: readonly AnyLedger[]): ValueFeed<UndoState> {
    const bitsNow = () => Number(this.has('done')) + 2 * Number(this.has('undone'));
    const states = [0, 1, 2, 3].map((bits) =>
      Object.freeze({ canUndo: bits % 2 === 1, canRedo: bits > 1 }),
    );
    return Object.freeze({
      kind: 'value',
      read: () => states[bitsNow()] as UndoState,
      follow: ({ onStep }: Follower<unknown>) => {
        const stops = ledgers.map((ledger) => ledger.addFollower({ onStep }));
        return () => stops.forEach((stop) => stop());
      },
    });
  }
}

/** Vue hears of an undo if either the call or the history had the owner as a proxy. */
function throughProxy(call: Call, owners: readonly object[]): Call {
  const proxy = owners.find((owner) => owner !== call.owner && withoutProxy(owner) === call.owner);
  return proxy ? { ...call, owner: proxy } : call;
}
