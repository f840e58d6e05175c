import { JsonShapeError } from '../../errors/shape-error.js';
import { Presence, shownPath } from '../../select/presence.js';
import type { Rule } from './plan.js';
import type { RuleSet } from './rule-set.js';

/** Finds the rules that match nothing, for the option `required`. */
export class RequiredRules {
  /** It shows where a path leaves the data, which a message tells if it can. */
  readonly presence: Presence;
  readonly #unmatched: Set<Rule>;

  constructor(ruleSet: RuleSet) {
    const paths = ruleSet.rules.map(({ path: { text, segments }, addedNames }) => ({
      text,
      segments: segments.slice(0, segments.length - addedNames.length),
    }));
    this.presence = new Presence(ruleSet.newTree(), paths);
    this.#unmatched = new Set(ruleSet.rules);
  }

  get isSatisfied(): boolean {
    return this.#unmatched.size === 0;
  }

  count(matched: readonly Rule[]): void {
    for (const rule of matched) this.#unmatched.delete(rule);
  }

  /** Throws for a rule that has matched nothing. */
  check(): void {
    const [rule] = this.#unmatched;
    if (rule === undefined) return;
    const problem = `${shownPath(rule.path)}: the rule matched nothing`;
    throw this.presence.errorFor(rule.order) ?? new JsonShapeError('not-found', problem);
  }
}
