import { checkFunction, mustBe } from '#internal/arguments';
import type { PathState } from '../paths/automaton/automaton.js';
import { compilePaths } from '../paths/automaton/path-tree.js';
import type { JsonPathKeys } from '../paths/format.js';

/**
 * Gets a value, whose members are revived already, and its path, and returns what takes its place,
 * be that `undefined` or a promise. The value is `unknown` unless the function declares a type, which
 * is taken on trust.
 */
export type Reviver = { revive(value: unknown, path: JsonPathKeys): unknown }['revive'];

/** How values become domain objects. */
export interface ReviveOptions {
  /**
   * Paths from the document's root, each with a function whose result takes the place of the values
   * there. Filters see the input. Inner values come first, and of several rules the first applies.
   * Only what is built is revived: a match and all in it, or its `fields` and then their record. What a
   * function throws is the `cause` of a `JsonShapeError`.
   */
  readonly revive?: Readonly<Record<string, Reviver>> | undefined;
}

/** Compiling takes longer than reading a short message, so the paths of some calls are kept. */
const MOST_KEPT = 16;
const compiled = /* @__PURE__ */ new Map<string, PathState>();

/** The option `revive`, checked and compiled. */
export class ReviveRules {
  readonly byPath: ReadonlyMap<string, Reviver>;
  /** The state of a document. The `selector` of a state is the path of the rule that applies. */
  readonly root: PathState;

  constructor(caller: string, rules: unknown) {
    if (typeof rules !== 'object' || rules === null || Symbol.iterator in rules) {
      const expected =
        "a plain object of paths and functions, such as { '$..due': (text) => new Date(text) }";
      throw new TypeError(mustBe(caller, 'revive', expected, rules));
    }
    this.byPath = new Map(Object.entries(rules as Record<string, Reviver>));
    this.byPath.forEach((rule, path) => checkFunction(caller, `the reviver of ${path}`, rule));
    this.root = rootOf(caller, Object.keys(rules));
  }
}

function rootOf(caller: string, paths: string[]): PathState {
  const key = JSON.stringify(paths);
  let root = compiled.get(key);
  if (root === undefined) {
    if (compiled.size === MOST_KEPT) compiled.clear();
    compiled.set(key, (root = compilePaths(caller, paths)));
  }
  return root;
}
