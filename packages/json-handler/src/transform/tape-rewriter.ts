import type { Settings } from '../options.js';
import type { PathState } from '../paths/automaton/automaton.js';
import type { JsonPathKeys } from '../paths/format.js';
import { keysOf } from '../paths/trail.js';
import type { Backlog } from '../results/backlog.js';
import { TextWriter } from '../stringify/text-writer.js';
import type { Tape } from '../tape/tape.js';
import { EditedCopy } from '../walk/edited-copy.js';
import { TapeBuilder } from '../walk/tape-builder.js';
import type { TapeCopier } from '../walk/tape-copier.js';
import type { ShowTokens, TapeVisitor } from '../walk/visitor.js';
import { TapeWalker } from '../walk/walker.js';
import { checkOutcome, OutcomeWriter } from './outcome-writer.js';
import { KEEP, REMOVE, type RuleSet } from './rules.js';

/** Applies rules to what the walker finds, and has all that they leave alone copied. */
export class TapeRewriter implements TapeVisitor {
  /** What the tapes must go to. */
  readonly walker: TapeWalker;
  readonly needsPaths: boolean;
  readonly copiesAll = true;
  readonly #rules: RuleSet;
  readonly #copy: EditedCopy;
  readonly #builder: TapeBuilder;
  readonly #built: unknown[] = [];
  readonly #writer: TextWriter;
  readonly #outcomes: OutcomeWriter;

  constructor(rules: RuleSet, settings: Settings, copier: TapeCopier, backlog: Backlog) {
    this.walker = new TapeWalker(this, settings, backlog);
    this.needsPaths = rules.hasFunction;
    this.#rules = rules;
    this.#copy = new EditedCopy(copier);
    this.#builder = new TapeBuilder(settings, (values) => this.#built.push(values[0]));
    this.#writer = new TextWriter(copier.indent, false);
    this.#writer.attachParser({ settings, locate: () => undefined });
    this.#outcomes = new OutcomeWriter(this.#writer, settings.allowNonFinite);
  }

  beginStretch(tape: Tape, token: number): void {
    this.#copy.beginStretch(tape, token);
  }

  endStretch(token: number): void {
    this.#copy.endStretch(token);
  }

  beginDocument(): PathState {
    return this.#rules.root;
  }

  needsWhole(state: PathState): boolean {
    return this.#rules.hasFunction && typeof this.#rules.ruleAt(state) === 'function';
  }

  visit(state: PathState, token: number): boolean {
    const rule = this.#rules.ruleAt(state);
    if (rule === undefined) return true;
    if (rule !== REMOVE) {
      const trail = this.walker.trail();
      const value = this.#build((show) => this.walker.showValue(show));
      const outcome = rule(value, keysOf(trail));
      if (outcome === KEEP) return true;
      if (outcome !== REMOVE) this.#write(token, outcome, keysOf(trail));
    }
    this.#copy.leaveOutFrom(token);
    return false;
  }

  leave(_state: PathState, token: number): void {
    // Nothing is visited inside a value that is left out.
    if (this.#copy.isLeavingOut) this.#copy.goOnAt(token);
  }

  visitCutString(state: PathState): void {
    if (this.#rules.ruleAt(state) === undefined) this.#copy.copyCutString();
  }

  visitUnfinished(showStart: (show: ShowTokens) => void): void {
    this.#build(showStart);
  }

  #build(showValue: (show: ShowTokens) => void): unknown {
    const builder = this.#builder;
    let isFirst = true;
    showValue((tape, first, end) => {
      builder.beginStretch(tape, first);
      if (isFirst) builder.want(first);
      isFirst = false;
      builder.endStretch(end);
    });
    return this.#built.pop();
  }

  /** Writes what a function has returned, or as much of it as comes before an error. */
  #write(token: number, outcome: unknown, path: JsonPathKeys): void {
    checkOutcome(outcome, path);
    this.#writer.moveTo(path.length, false);
    try {
      this.#outcomes.write(outcome, path);
    } finally {
      const text = this.#writer.take();
      if (text !== '' || typeof path.at(-1) === 'string') this.#copy.writeValue(token, text);
    }
  }
}
