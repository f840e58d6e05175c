import { checkString, mustBe } from '#internal/arguments';
import type { JsonPathKeys } from '../../paths/format.js';
import { isPromise } from '../../results/promises.js';
import { isOmitted, KEEP_KEY } from '../../stringify/json-value.js';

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
 * The value is `unknown` unless the function declares a type, which is taken on trust. It is the function's
 * own to change. Only inside more than 128 values that functions have kept is it a part of theirs.
 */
export type Replacer = { replace(value: unknown, path: JsonPathKeys): unknown }['replace'];

/**
 * What happens at each path: a function, {@link rename}, {@link setTo}, or {@link REMOVE} or {@link KEEP},
 * which TypeScript widens to `symbol` in a variable. Of several rules for a value, the first applies,
 * but after `rename` the next of another kind does too.
 */
export type ReplaceRules = Readonly<Record<string, Replacer | symbol>>;

/** What a rule does to a value. */
export type Action =
  | { readonly type: 'keep' | 'remove' }
  | { readonly type: 'rename'; readonly name: string }
  | { readonly type: 'set'; readonly value: unknown }
  | { readonly type: 'call'; readonly replacer: Replacer };

/** The key is shared, so that the ESM and CommonJS builds understand each other's rules. */
const ACTION = /* @__PURE__ */ Symbol.for('@x/json-handler/action/1');

/**
 * A rule that gives a member another name. It keeps the value as {@link KEEP} does, so nothing is
 * built, and the other rules apply inside it, by their paths in the input. A later rule for the same member
 * still removes or replaces it. A name is free if its own member is removed or renamed, so two can be
 * swapped. A function cannot return this rule.
 *
 * @throws TypeError at the call. While reading, JsonHandlingError (`duplicate-name`) if the object
 * would have the name twice, and JsonShapeError (`schema`) if the match is no member of an object.
 * @example
 * ```ts
 * const rules = { '$.usr': rename('user'), '$..pw': REMOVE };
 * const handler = new ReplaceJsonHandler(new TextJsonHandler(), rules);
 * parse('{"usr": {"id": 1, "pw": "x"}}', handler); // => '{"user":{"id":1}}'
 * ```
 */
export function rename(name: string): Replacer {
  checkString('rename', 'name', name);
  return ruleFor({ type: 'rename', name });
}

/**
 * A rule that replaces a value without building it. If the names at the end of its path are missing,
 * it adds them, last in their object. Indexes, wildcards, filters and a name right after `..` only
 * take what is there. No rule applies inside the new value.
 *
 * @throws TypeError at the call. While reading, JsonShapeError (`schema`) if one of those names
 * would have to be in a value that is no object.
 * @example
 * ```ts
 * const rules = { '$.port': setTo(443), '$.tls.on': setTo(true) };
 * const handler = new ReplaceJsonHandler(new TextJsonHandler(), rules);
 * parse('{"port": 80}', handler); // => '{"port":443,"tls":{"on":true}}'
 * ```
 */
export function setTo(value: unknown): Replacer {
  if (isOmitted(value) || isPromise(value)) {
    throw new TypeError(mustBe('setTo', 'value', 'something that JSON can hold', value));
  }
  return ruleFor({ type: 'set', value });
}

/** Gives `undefined` for what is no rule. */
export function actionOf(rule: unknown): Action | undefined {
  if (rule === KEEP) return { type: 'keep' };
  if (rule === REMOVE) return { type: 'remove' };
  if (typeof rule !== 'function') return undefined;
  return (rule as { [ACTION]?: Action })[ACTION] ?? { type: 'call', replacer: rule as Replacer };
}

/** Whether `rename` or `setTo` has made it. */
export function isMadeRule(value: unknown): boolean {
  return typeof value === 'function' && ACTION in value;
}

/** It returns itself, so that a function which passes a call on to it is refused. */
function ruleFor(action: Action): Replacer {
  const rule = (): unknown => rule;
  return Object.assign(rule, { [ACTION]: action });
}

/**
 * A value is built anew inside so many that functions have kept, since those may have changed theirs.
 * Further in, values are parts of the last, or the work would be the size times the depth.
 */
export const MOST_REBUILT = 128;
