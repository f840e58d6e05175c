import { mustBe } from '#internal/arguments';
import { InvalidJsonValueError } from '../errors/errors.js';
import type { PathState } from '../paths/automaton.js';
import { compilePaths } from '../paths/path-tree.js';
import { formatPath, type JsonPathKeys } from '../paths/format.js';
import { ValueWalker } from '../stringify/value-walker.js';
import { hooksOf, type ParserContext } from '../events/hooks.js';
import type { JsonHandler } from '../events/json-handler.js';
import { wantsNumberText } from '../events/numbers.js';
import { PathRouter } from '../events/path-router.js';
import { ValueBuilder } from '../events/value-builder.js';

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
 * Gets a matched value and its path, and returns what takes its place, or {@link REMOVE}. The value
 * is `unknown` unless the function declares a type, which is taken on trust.
 */
export type Replacer = { replace(value: unknown, path: JsonPathKeys): unknown }['replace'];

/**
 * What happens at each path: a function, or {@link REMOVE}, which TypeScript widens to `symbol` in a
 * variable. Of several rules for a value, the first applies.
 */
export type ReplaceRules = Readonly<Record<string, Replacer | symbol>>;

class CallbackBuilder extends ValueBuilder<undefined> {
  protected readonly onBuilt: (value: unknown) => void;

  constructor(onBuilt: (value: unknown) => void) {
    super(undefined);
    this.onBuilt = onBuilt;
  }
}

/** Holds back each name and separator until it is known that the value after it stays. */
export class Replacement<R> extends PathRouter<R> {
  readonly #target: JsonHandler<R>;
  readonly #rules: Map<string, Replacer | typeof REMOVE>;
  readonly #builder = new CallbackBuilder((value) => this.#replace(value));
  /** Per open container of the target, whether it has a member yet. */
  readonly #isFilled: boolean[] = [];
  #name: string | undefined;
  #rule: Replacer | undefined;
  #isInKeptDocument = false;

  constructor(caller: string, target: JsonHandler<R>, rules: ReplaceRules) {
    const checked = rulesFrom(caller, rules);
    super(compilePaths(caller, [...checked.keys()]));
    this.#target = target;
    this.#rules = checked;
  }

  override attachParser(context: ParserContext): void {
    super.attachParser(context);
    this.#builder.attachParser(context);
    hooksOf(this.#target).attachParser?.(context);
  }

  prefersNumberText(): boolean {
    return wantsNumberText(this.#target) || wantsNumberText(this.#builder);
  }

  override onDocumentEnd(): void {
    if (this.#isInKeptDocument) this.#target.onDocumentEnd();
    this.#isInKeptDocument = false;
  }

  override onName(name: string): void {
    if (this.destination !== this.#target) super.onName(name);
    else this.cursor.name((this.#name = name));
  }

  override onNext(): void {
    if (this.destination !== this.#target) super.onNext();
  }

  override getResult(): R {
    return this.#target.getResult();
  }

  protected route({ selector }: PathState, around: JsonHandler<unknown> | undefined) {
    if (this.cursor.depth > 0 && around !== this.#target) return around;
    if (selector === undefined) {
      this.#introduceValue();
      return this.#target;
    }
    const rule = this.#rules.get(selector);
    if (rule !== REMOVE) {
      this.#rule = rule;
      return this.#builder;
    }
    this.#name = undefined;
    return undefined;
  }

  #replace(value: unknown): void {
    const rule = this.#rule as Replacer;
    const replacement = rule(value, this.cursor.path());
    if (replacement === REMOVE) {
      this.#name = undefined;
      return;
    }
    const path = this.cursor.path();
    if (replacement === undefined || replacement instanceof Promise) {
      const what = replacement ? 'a promise' : 'undefined';
      const problem = `A rule must return a value or REMOVE, got ${what}`;
      throw new InvalidJsonValueError(problem, formatPath(path));
    }
    this.#introduceValue();
    new ValueWalker(this.#target, false, path).walk(replacement);
  }

  #introduceValue(): void {
    const { depth } = this.cursor;
    if (depth === 0) {
      this.#isInKeptDocument = true;
      this.#target.onDocumentBegin();
    } else if (this.#isFilled[depth]) this.#target.onNext();
    this.#isFilled[depth] = true;
    this.#isFilled[depth + 1] = false;
    if (this.#name !== undefined) this.#target.onName(this.#name);
    this.#name = undefined;
  }
}

function rulesFrom(caller: string, rules: unknown): Map<string, Replacer | typeof REMOVE> {
  if (typeof rules !== 'object' || rules === null || Symbol.iterator in rules) {
    throw new TypeError(mustBe(caller, 'rules', 'a plain object with paths as its keys', rules));
  }
  const checked = new Map<string, unknown>(Object.entries(rules));
  for (const [path, rule] of checked) {
    if (rule !== REMOVE && typeof rule !== 'function') {
      throw new TypeError(mustBe(caller, `the rule for ${path}`, 'a function or REMOVE', rule));
    }
  }
  return checked as Map<string, Replacer | typeof REMOVE>;
}
