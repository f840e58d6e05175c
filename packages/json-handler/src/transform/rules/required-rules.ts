import { JsonShapeError } from '../../errors/shape-error.js';
import { type PathState, rootStateOf } from '../../paths/automaton/automaton.js';
import type { ValuePlace } from '../../paths/automaton/point.js';
import { Presence, shownPath } from '../../select/presence.js';
import type { Rule } from './plan.js';
import type { RuleSet } from './rule-set.js';

/** Finds the rules that match nothing, for the option `required`. */
export class RequiredRules {
  /** Its states also show where a path leaves the data, which a message tells if it can. */
  readonly root: PathState;
  readonly #presence: Presence;
  readonly #unmatched: Set<Rule>;

  constructor(ruleSet: RuleSet) {
    const tree = ruleSet.newTree();
    const paths = ruleSet.rules.map(({ path: { text, segments }, addedNames }) => ({
      text,
      segments: segments.slice(0, segments.length - addedNames.length),
    }));
    this.#presence = new Presence(tree, paths);
    this.#unmatched = new Set(ruleSet.rules);
    this.root = rootStateOf(tree.root);
  }

  get isSatisfied(): boolean {
    return this.#unmatched.size === 0;
  }

  visit(state: PathState, place: ValuePlace): void {
    for (const visitor of state.visitors) visitor.visit(place);
  }

  count(matched: readonly Rule[]): void {
    for (const rule of matched) this.#unmatched.delete(rule);
  }

  /** Throws for a rule that has matched nothing. */
  check(): void {
    const [rule] = this.#unmatched;
    if (rule === undefined) return;
    const problem = `${shownPath(rule.path)}: the rule matched nothing`;
    throw this.#presence.errorFor(rule.order) ?? new JsonShapeError('not-found', problem);
  }
}
