import { checkFunction } from '#internal/arguments';
import { entriesFrom } from '../options.js';
import type { PathState } from '../paths/automaton/automaton.js';
import { compilePaths, kept } from '../paths/automaton/path-tree.js';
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

const compiled = /* @__PURE__ */ new Map<string, PathState>();

/** The option `revive`, checked and compiled. */
export class ReviveRules {
  readonly byPath: ReadonlyMap<string, Reviver>;
  /** The state of a document. The `selector` of a state is the path of the rule that applies. */
  readonly root: PathState;

  constructor(caller: string, rules: unknown) {
    const expected = "of paths and functions, such as { '$..due': (text) => new Date(text) }";
    this.byPath = new Map(entriesFrom<Reviver>(caller, 'revive', rules, expected));
    this.byPath.forEach((rule, path) => checkFunction(caller, `the reviver of ${path}`, rule));
    const paths = [...this.byPath.keys()];
    this.root = kept(compiled, JSON.stringify(paths), () => compilePaths(caller, paths));
  }
}
