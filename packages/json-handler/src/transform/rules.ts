import { mustBe } from '#internal/arguments';
import type { PathState } from '../paths/automaton/automaton.js';
import type { JsonPathKeys } from '../paths/format.js';
import { compilePaths } from '../paths/automaton/path-tree.js';
import { KEEP_KEY } from '../stringify/json-value.js';

/**
 * As a rule, or returned by one: leaves the value out, with its name.
 *
 * @example
 * ```ts
 * const handler = new ReplaceJsonHandler(new TextJsonHandler(), { '$..password': REMOVE });
 * parse('{"user": "ada", "password": "x"}', handler); // => '{"user":"ada"}'
 * ```
 */
export const REMOVE: unique symbol = /* @__PURE__ */ Symbol.for('@x/REMOVE');

/**
 * Returned by a rule, or as one: passes the value on as it was written, with the other rules applied
 * inside it.
 *
 * @example
 * ```ts
 * const rules = { '$..password': REMOVE, '$[*]': (row: { ok: boolean }) => (row.ok ? KEEP : REMOVE) };
 * const text = '[{"ok": true, "password": "x", "n": 1.0}, {"ok": false}]';
 * parse(text, new ReplaceJsonHandler(new TextJsonHandler(), rules)); // => '[{"ok":true,"n":1.0}]'
 * ```
 */
export const KEEP: unique symbol = /* @__PURE__ */ Symbol.for(KEEP_KEY);

/**
 * Gets a matched value and its path, and returns what takes its place, {@link REMOVE} or {@link KEEP}.
 * The value is `unknown` unless the function declares a type, which is taken on trust.
 */
export type Replacer = { replace(value: unknown, path: JsonPathKeys): unknown }['replace'];

/**
 * What happens at each path: a function, {@link REMOVE} or {@link KEEP}, which TypeScript widens to
 * `symbol` in a variable. Of several rules for a value, the first applies.
 */
export type ReplaceRules = Readonly<Record<string, Replacer | symbol>>;

/** A rule that does something to its value. */
export type ActiveRule = Replacer | typeof REMOVE;

/** Checked rules, with their paths compiled. */
export class RuleSet {
  readonly root: PathState;
  readonly hasFunction: boolean;
  readonly #bySelector = new Map<string, ActiveRule>();

  constructor(caller: string, rules: unknown) {
    if (typeof rules !== 'object' || rules === null || Symbol.iterator in rules) {
      throw new TypeError(mustBe(caller, 'rules', 'a plain object with paths as its keys', rules));
    }
    const entries = Object.entries(rules as Record<string, unknown>);
    for (const [path, rule] of entries) {
      if (rule === REMOVE || typeof rule === 'function')
        this.#bySelector.set(path, rule as ActiveRule);
      else if (rule !== KEEP) {
        throw new TypeError(
          mustBe(caller, `the rule for ${path}`, 'a function, REMOVE or KEEP', rule),
        );
      }
    }
    this.hasFunction = entries.some(([, rule]) => typeof rule === 'function');
    this.root = compilePaths(
      caller,
      entries.map(([path]) => path),
    );
  }

  /** The rule for a value in this state, unless the value is just passed on. */
  ruleAt({ selector }: PathState): ActiveRule | undefined {
    return selector === undefined ? undefined : this.#bySelector.get(selector);
  }
}
