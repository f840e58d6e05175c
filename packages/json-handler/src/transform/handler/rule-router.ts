import type { ParserContext } from '../../events/hooks.js';
import type { JsonHandler } from '../../events/json-handler.js';
import { refusesOverflow, wantsNumberText } from '../../events/numbers.js';
import { PathRouter } from '../../events/routing/path-router.js';
import type { PathState } from '../../paths/automaton/automaton.js';
import { MatchRecorder, type RuleMatch } from './match-recorder.js';
import { RuleOutput } from './rule-output.js';
import { planAt } from '../rules/plan.js';
import type { RuleSet } from '../rules/rule-set.js';
import { CallListener } from '../../events/calls/handler-call.js';

/** Applies rules to events: the plain way, which serves every driver and every target. */
export class RuleRouter<R> extends PathRouter<R> {
  readonly #target: JsonHandler<R>;
  #output: RuleOutput<R>;
  #recorder = this.#newRecorder();
  /** Takes the events of a value that goes. The first has its rule applied. */
  readonly #dropper = new CallListener(
    () => this.#drop(),
    () => this.#drop(),
  );
  #dropped: RuleMatch | undefined = undefined;

  constructor(rules: RuleSet, target: JsonHandler<R>) {
    super(rules.root);
    this.#target = target;
    this.#output = new RuleOutput(target, undefined);
  }

  override attachParser(context: ParserContext): void {
    super.attachParser(context);
    this.#output = new RuleOutput(this.#target, context);
    this.#recorder = this.#newRecorder();
  }

  prefersNumberText(): boolean {
    return wantsNumberText(this.#target) || this.#recorder.prefersNumberText();
  }

  refusesOverflow(): boolean {
    return refusesOverflow(this.#target);
  }

  override onDocumentEnd(): void {
    return this.#output.onDocumentEnd();
  }

  override getResult(): R {
    return this.#target.getResult();
  }

  protected route(state: PathState, around: JsonHandler<unknown> | undefined) {
    const { cursor, kind } = this;
    if (around === this.#dropper || (around === undefined && cursor.depth > 0)) return undefined;
    const isRecorded = around === this.#recorder;
    if (!state.isOfInterest) return isRecorded ? around : this.#output;
    const plan = planAt(state);
    const match = { plan, kind, trail: cursor.trail() };
    if (!isRecorded && plan.dropsValue) {
      this.#dropped = match;
      return this.#dropper;
    }
    const handler = isRecorded || plan.action.type === 'call' ? this.#recorder : this.#output;
    handler.markNextValue(match);
    return handler;
  }

  #drop(): void {
    const match = this.#dropped;
    this.#dropped = undefined;
    if (match) return this.#output.applyToUnread(match);
  }

  #newRecorder(): MatchRecorder {
    return new MatchRecorder(this.context, (recorded, value) =>
      this.#output.applyRules(recorded, value),
    );
  }
}
