import { Bytes, Token } from '../lexer/core/layout.js';
import type { Settings } from '../options.js';
import type { PathState } from '../paths/automaton/automaton.js';
import { TextKeeper } from '../revive/text-keeper.js';
import type { Rehearsal, Tape } from '../tape/tape.js';
import type { FieldPlan } from '../walk/field-plan.js';
import { TapeBuilder, type TapeGatherer } from '../walk/building/tape-builder.js';
import type { TapeVisitor } from '../walk/visitor.js';
import { TapeWalker } from '../walk/walker.js';
import { MatchDetail, type Selection } from './selection.js';

/** Says what is made of the values that a selection wants. */
export type Gathering = (settings: Settings, deliver: (values: unknown[]) => void) => TapeGatherer;

const building: Gathering = (settings, deliver) => new TapeBuilder(settings, deliver);

/** Selects from the tape: it tells a selection what the walker finds, and has the values gathered. */
export class TapeSelector implements TapeVisitor {
  /** What the tapes must go to. */
  readonly walker: TapeWalker;
  readonly needsPaths: boolean;
  readonly copiesAll = false;
  readonly selection: Selection;
  readonly #gatherer: TapeGatherer;
  readonly #deliver: (found: unknown[]) => void;
  readonly #plan: FieldPlan | undefined;
  readonly #takesLeaves: boolean;
  /** What the plan has done in this stretch. Rows wait until something else is found. */
  #picking: 'nothing' | 'loaded' | 'rows' = 'nothing';
  #tape!: Tape;
  /** How many values are open that are built, and the address of the outermost. */
  #building = 0;
  #start = 0;

  /** `start` begins a run of the query. */
  constructor(
    start: () => Selection,
    settings: Settings,
    deliver: (found: unknown[]) => void,
    gathering = building,
  ) {
    const selection = start();
    selection.configure(settings);
    this.walker = new TapeWalker(this, settings);
    if (settings.onInvalidLine)
      this.walker.rehearsals = [rehearsalOf(start, settings, 0, gathering)];
    this.needsPaths = selection.detail !== MatchDetail.None;
    this.selection = selection;
    const gatherer = gathering(settings, (values) => selection.accept(values));
    const { notes } = selection;
    this.#gatherer =
      notes && !notes.documentText ? new TextKeeper(gatherer, notes, settings) : gatherer;
    this.#deliver = deliver;
    this.#takesLeaves = selection.isPlain && isRoomy(settings);
    if (this.#gatherer.recordsOf && allowsPlan(settings)) this.#plan = selection.planFields();
  }

  beginStretch(tape: Tape, token: number, start: number): void {
    this.#tape = tape;
    this.#picking = 'nothing';
    this.#gatherer.beginStretch(tape, token, start);
  }

  endStretch(token: number, stop: number): void {
    try {
      if (this.#picking === 'rows') this.#takeRows();
      this.#gatherer.endStretch(token, stop);
    } finally {
      const found = this.selection.take();
      if (found.length > 0) this.#deliver(found);
    }
  }

  beginDocument(): PathState {
    return this.selection.beginDocument();
  }

  needsWhole(): boolean {
    return false;
  }

  takeRun(state: PathState, token: number, end: number): number {
    if (this.#plan) return this.#pickRun(this.#plan, state, token, end);
    const isLeaf =
      this.#takesLeaves && state.isBuilt && !state.leadsOn && state.visitors.length === 0;
    return isLeaf ? this.#wantRun(token, end) : token;
  }

  /** Takes values that are results as they stand, and have no other inside. */
  #wantRun(token: number, end: number): number {
    const tape = this.#tape;
    const gatherer = this.#gatherer;
    let taken = token;
    while (token < end && tape.isWholeValue(token)) {
      const after = tape.after(token);
      gatherer.want(token);
      gatherer.leave?.(after);
      token = taken = after;
      if (token < end && tape.kindAt(token) === Token.EndDocument) token += Token.Size * 2;
    }
    return taken;
  }

  #pickRun(plan: FieldPlan, state: PathState, token: number, end: number): number {
    const tape = this.#tape;
    if (tape.mayOverflow || !this.selection.isLoneRecord(state)) return token;
    if (this.#picking === 'nothing') {
      plan.load(tape);
      this.#picking = 'loaded';
    }
    const next = plan.pick(tape, token, end);
    if (next === token || this.#picking === 'rows') return next;
    try {
      this.#gatherer.endStretch(token, tape.startOf(token));
    } finally {
      this.#gatherer.beginStretch(tape, token, tape.startOf(token));
    }
    this.#picking = 'rows';
    return next;
  }

  visit(state: PathState, token: number): boolean {
    if (this.#picking === 'rows') this.#takeRows();
    const selection = this.selection;
    if (!selection.isPlain || state.visitors.length > 0) selection.note(state, this.walker);
    if (!state.isBuilt) return true;
    if (selection.hasWaitingRecords && this.#building++ === 0) {
      this.#start = this.#tape.base + this.#tape.trueStartOf(token);
    }
    this.#gatherer.want(token);
    return true;
  }

  leave(state: PathState, token: number): void {
    if (state.isBuilt) {
      if (this.#building > 0 && --this.#building === 0) {
        const stop = this.#tape.base + this.#tape.stopOf(token - Token.Size);
        this.selection.countRecordBytes(stop - this.#start, this.walker);
      }
      this.#gatherer.leave?.(token);
    }
    this.selection.leave(state);
  }

  #takeRows(): void {
    const plan = this.#plan as FieldPlan;
    this.#picking = 'loaded';
    const records = this.#gatherer.recordsOf?.(plan, plan.takeRows(this.#tape));
    this.selection.acceptRecords(records as unknown[]);
  }
}

/** Rows are made in bulk, so nothing in them may fail, and `JSON.parse` must be able to build them. */
function allowsPlan(settings: Settings): boolean {
  const { numbers, duplicateNames, syntax } = settings;
  const isPlain = typeof numbers !== 'function' && duplicateNames === 'last' && syntax === 'json';
  return isPlain && isRoomy(settings);
}

/** Whether no value that is whole in a window can pass the limit. */
function isRoomy({ maxMatchSize }: Settings): boolean {
  return maxMatchSize >= Bytes.WindowSize * 2;
}

/** Runs a query on some lines for its errors alone. `maxLineSize` is the limit of the reader. */
export function rehearsalOf(
  start: () => Selection,
  settings: Settings,
  maxLineSize: number,
  gathering = building,
): Rehearsal {
  const numbers = settings.numbers === 'auto' ? 'auto' : 'number';
  const silent = { ...settings, numbers, onInvalidLine: undefined } as const;
  return {
    isForAllLines: settings.duplicateNames === 'error' || settings.maxMatchSize < maxLineSize,
    begin: () => new TapeSelector(start, silent, () => undefined, gathering).walker,
  };
}
