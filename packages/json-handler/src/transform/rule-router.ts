import type { ParserContext } from '../events/hooks.js';
import type { JsonHandler } from '../events/json-handler.js';
import { refusesOverflow, wantsNumberText } from '../events/numbers.js';
import { PathRouter } from '../events/routing/path-router.js';
import type { PathState } from '../paths/automaton/automaton.js';
import { MatchRecorder } from './match-recorder.js';
import { RuleOutput } from './rule-output.js';
import { REMOVE, type RuleSet } from './rules.js';

/** Applies rules to events: the plain way, which serves every driver and every target. */
export class RuleRouter<R> extends PathRouter<R> {
  readonly #rules: RuleSet;
  readonly #target: JsonHandler<R>;
  #output: RuleOutput<R>;
  #recorder = this.#newRecorder();

  constructor(rules: RuleSet, target: JsonHandler<R>) {
    super(rules.root);
    this.#rules = rules;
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
    const { cursor } = this;
    if (around === undefined && cursor.depth > 0) return undefined;
    const rule = this.#rules.ruleAt(state);
    if (around !== this.#recorder && typeof rule !== 'function') {
      return rule === REMOVE ? undefined : this.#output;
    }
    if (rule) this.#recorder.markNextValue({ rule, trail: cursor.trail() });
    return this.#recorder;
  }

  #newRecorder(): MatchRecorder {
    return new MatchRecorder(this.context, (recorded, value) =>
      this.#output.applyRules(recorded, value),
    );
  }
}
