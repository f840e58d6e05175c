import { JsonHandlingError } from '../errors/errors.js';
import { Token } from '../lexer/core/layout.js';
import type { Settings } from '../options.js';
import type { PathState } from '../paths/automaton/automaton.js';
import { keysOf } from '../paths/trail.js';
import type { Backlog } from '../results/backlog.js';
import type { Tape } from '../tape/tape.js';
import type { ShowTokens, TapeVisitor } from '../walk/visitor.js';
import { TapeWalker } from '../walk/walker.js';
import { FunctionInput } from './function-input.js';
import type { EditedCopy, NewMember } from './layout/edited-copy.js';
import { NewValue, ValueWriters } from './layout/new-value.js';
import { MemberNames } from './rules/member-names.js';
import { checkOutcome } from './rules/outcome-writer.js';
import { type Addition, type Plan, planAt } from './rules/plan.js';
import { RequiredRules } from './rules/required-rules.js';
import type { RuleSet } from './rules/rule-set.js';
import { KEEP, REMOVE, type Replacer } from './rules/rules.js';

/** Applies rules to what the walker finds, and has all that they leave alone copied. */
export class TapeRewriter implements TapeVisitor {
  /** What the tapes must go to. */
  readonly walker: TapeWalker;
  readonly needsPaths: boolean;
  readonly copiesAll = true;
  readonly #root: PathState;
  readonly #copy: EditedCopy;
  readonly #names = new MemberNames();
  readonly #input: FunctionInput;
  readonly #writers: ValueWriters;
  readonly #needsDocument: boolean;
  #hasRemovedDocument = false;
  /** It is there until all rules have matched. */
  #required: RequiredRules | undefined;
  #tape!: Tape;

  constructor(
    rules: RuleSet,
    isRequired: boolean,
    settings: Settings,
    copy: EditedCopy,
    backlog: Backlog,
  ) {
    this.needsPaths = rules.has('call');
    this.walker = new TapeWalker(this, settings, backlog);
    this.#root = rules.root;
    this.#required = isRequired ? new RequiredRules(rules) : undefined;
    this.#copy = copy;
    this.#input = new FunctionInput(this.walker, settings);
    this.#writers = new ValueWriters(settings);
    this.#needsDocument = settings.documents === 'one';
  }

  beginStretch(tape: Tape, token: number, start: number): void {
    this.#tape = tape;
    this.#copy.beginStretch(tape, token, start);
  }

  endStretch(token: number, stop: number): void {
    this.#copy.endStretch(token, stop);
  }

  beginDocument(): PathState {
    return this.#required?.presence.root ?? this.#root;
  }

  needsWhole(state: PathState): boolean {
    return this.needsPaths && planAt(state).action.type === 'call';
  }

  visit(state: PathState, token: number): boolean {
    const plan = planAt(state);
    const { action } = plan;
    if (this.#required) {
      for (const visitor of state.visitors) visitor.visit(this.walker);
      this.#count(plan.matches);
    }
    if (action.type === 'remove') return this.#remove(plan, token);
    if (action.type === 'call') return this.#call(action.replacer, plan, token);
    if (action.type === 'set')
      return this.#replace(plan, token, this.#fixedValue(plan, action.value));
    return this.#keep(plan, token);
  }

  leave(state: PathState, token: number): void {
    if (this.needsPaths) this.#input.leave();
    // Nothing is visited inside a value that is left out.
    if (this.#copy.isLeavingOut) return this.#copy.goOnAt(token);
    const plan = planAt(state);
    if (plan.additions.length === 0) return;
    const missing = this.#names.missing(plan, this.walker);
    if (missing.length === 0) return;
    const members = missing.map((addition) => this.#memberFor(addition));
    this.#copy.add(token - Token.Size, members, this.walker.depth + 1);
  }

  visitCutString(state: PathState): void {
    if (this.#copy.isLeavingOut) return;
    const plan = state.isOfInterest ? planAt(state) : undefined;
    if (plan?.newName) this.#copy.rename(this.#tape.end, plan.newName);
    this.#copy.passCutString(!plan?.dropsValue);
  }

  visitUnfinished(showStart: (show: ShowTokens) => void): void {
    this.#input.build(showStart);
  }

  /** The input has ended, and all of it has been walked. */
  finish(): void {
    if (this.#needsDocument && this.#hasRemovedDocument) {
      const problem = 'a rule removed the only document, and nothing at all is not JSON';
      throw new JsonHandlingError('document-count', `transform: ${problem}`);
    }
    this.#copy.finish();
    this.#required?.check();
  }

  /** Each of these four deals with a value, and returns whether the rules go on inside it. */
  #keep(plan: Plan, token: number): boolean {
    this.#writeName(plan, token);
    if (plan.additions.length > 0) this.#names.open(plan, this.walker);
    return true;
  }

  #remove(plan: Plan, token: number): boolean {
    this.#names.remove(plan, this.walker);
    this.#hasRemovedDocument ||= this.walker.depth === 0;
    this.#copy.remove(token);
    return false;
  }

  #replace(plan: Plan, token: number, value: NewValue): boolean {
    this.#writeName(plan, token);
    this.#copy.replace(token, value, this.walker.depth);
    return false;
  }

  #call(replacer: Replacer, plan: Plan, token: number): boolean {
    const trail = this.walker.trail();
    const value = this.#input.take();
    const outcome = replacer(value, keysOf(trail));
    if (outcome === KEEP) {
      this.#input.keep();
      return this.#keep(plan, token);
    }
    if (outcome === REMOVE) return this.#remove(plan, token);
    const path = keysOf(trail);
    checkOutcome(outcome, path);
    return this.#replace(plan, token, new NewValue(outcome, path, this.#writers));
  }

  #writeName(plan: Plan, token: number): void {
    this.#names.write(plan, this.walker);
    if (plan.newName !== undefined) this.#copy.rename(token, plan.newName);
  }

  #memberFor(addition: Addition): NewMember {
    const { name } = addition;
    this.#count(addition.rules);
    return { name, value: this.#fixedValue(addition, addition.value, name.text) };
  }

  /** The value for the present place, or for a new member there. */
  #fixedValue(owner: Plan | Addition, value: unknown, name?: string): NewValue {
    if (owner.written === undefined) {
      const path = this.walker.shownKeys().slice(0, this.walker.depth);
      if (name !== undefined) path.push(name);
      owner.written = new NewValue(value, path, this.#writers);
    }
    return owner.written as NewValue;
  }

  #count(matched: Plan['matches']): void {
    this.#required?.count(matched);
    if (this.#required?.isSatisfied) this.#required = undefined;
  }
}
