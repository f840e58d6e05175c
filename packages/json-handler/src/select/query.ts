import { checkOptionalBoolean, checkString } from '#internal/arguments';
import type { StandardSchema } from '#internal/schema';
import type { JsonShapeError } from '../errors/shape-error.js';
import { DEFAULT_SETTINGS, entriesFrom, type Settings } from '../options.js';
import { type PathState, rootStateOf } from '../paths/automaton/automaton.js';
import { compileFilter } from '../paths/filter/filter.js';
import type { NodeTest } from '../paths/filter/nodes.js';
import { parseField, type ParsedPath, parsePaths, parseWhere } from '../paths/syntax/parse-path.js';
import { guarded, kept, PathTree } from '../paths/automaton/path-tree.js';
import { matchPoint } from '../paths/automaton/point.js';
import type { NoteTaker } from '../revive/note-taker.js';
import type { ReviveOptions } from '../revive/rules.js';
import { type FieldPaths, FieldPicker } from './field-picker.js';
import { type MatchCheck, matchCheckFrom } from './schemas/match-check.js';
import { Presence } from './presence.js';
import { ResultQueue } from './result-queue.js';
import { MatchDetail, Selection } from './selection.js';
import { quoteVisibly } from '../paths/format.js';

/** Which matches are wanted, and in what shape. `T` is the type of the results. */
export interface QueryOptions<T = unknown> extends ReviveOptions {
  /** A filter expression, such as `@.status >= 500`. A match that fails it is dropped, unbuilt. */
  readonly where?: string | undefined;
  /**
   * Names, each with a path from `@` of single names and indexes. A match becomes an object with
   * just those, and the rest of it is not built. A missing one is `undefined`.
   */
  readonly fields?:
    { readonly [Name in keyof T]: string } | Readonly<Record<string, string>> | undefined;
  /** A Standard Schema, as from Zod, Valibot or ArkType. Its output takes the place of each value. */
  readonly schema?: StandardSchema<T> | undefined;
  /** Gets each failure of `revive` or the `schema`, and that match is skipped. */
  readonly onInvalidMatch?: ((error: JsonShapeError) => void) | undefined;
  /** Fails at the end of the input if a path's leading names and indexes have led nowhere. */
  readonly required?: boolean | undefined;
  /** Gives each `JsonMatch` its `location`. */
  readonly locations?: boolean | undefined;
}

export const QUERY_OPTIONS: readonly (keyof QueryOptions)[] = [
  'where',
  'fields',
  'revive',
  'schema',
  'onInvalidMatch',
  'required',
  'locations',
];

const LONGEST_KEPT = 200;
const compiled = /* @__PURE__ */ new Map<string, Query>();

/** Checks and compiles a query. `tellsPaths` says whether its results are matches or bare values. */
export function queryFrom(
  caller: string,
  paths: unknown,
  tellsPaths: boolean,
  options: QueryOptions = {},
): Query {
  const isBare = QUERY_OPTIONS.every((name) => options[name] === undefined);
  const compile = () => new Query(caller, paths, tellsPaths, options);
  const isKept = isBare && typeof paths === 'string' && paths.length <= LONGEST_KEPT;
  return isKept ? kept(compiled, `${tellsPaths}${paths}`, compile) : compile();
}

/** Paths and the options that go with them, checked and compiled. It can run any number of times. */
export class Query {
  readonly check: MatchCheck | undefined;
  /** What the results of a selection tell, which is more than the user gets if a schema needs it. */
  readonly detail: MatchDetail;
  readonly #paths: readonly ParsedPath[];
  readonly #where: NodeTest | undefined;
  readonly #fields: FieldPaths | undefined;
  readonly #isRequired: boolean;
  /** States without visitors belong to no one run. */
  #sharedRoot: PathState | undefined;

  constructor(caller: string, paths: unknown, tellsPaths: boolean, options: QueryOptions) {
    const { where, fields, required, locations } = options;
    checkOptionalBoolean(caller, 'required', required);
    checkOptionalBoolean(caller, 'locations', locations);
    this.#paths = parsePaths(caller, paths);
    if (where !== undefined) {
      checkString(caller, 'where', where);
      this.#where = compileFilter(parseWhere(`${caller}: where`, where));
    }
    this.#fields = fields === undefined ? undefined : fieldsFrom(caller, fields);
    this.#isRequired = required === true;
    const withPaths = locations ? MatchDetail.Location : MatchDetail.Path;
    const asked = tellsPaths ? withPaths : MatchDetail.None;
    this.check = matchCheckFrom(caller, options, asked);
    this.detail = this.check && asked === MatchDetail.None ? MatchDetail.Path : asked;
  }

  /** Begins a run, on a tape with these settings or on events. */
  start(reading: Settings | 'events' = DEFAULT_SETTINGS): Selection {
    const { detail } = this;
    const queue = new ResultQueue();
    const notes = this.check?.noteTakerFor(reading);
    const fields = this.#fields && new FieldPicker(this.#fields, queue, notes);
    const newTree = () => this.#tree(fields, notes);
    const root =
      (fields ?? notes?.hasPoints)
        ? rootStateOf(newTree().root)
        : (this.#sharedRoot ??= rootStateOf(this.#tree().root));
    const presence = this.#isRequired ? new Presence(newTree(), this.#paths) : undefined;
    return new Selection({ root, detail, queue, fields, notes, presence });
  }

  #tree(fields?: FieldPicker, notes?: NoteTaker): PathTree {
    const tree = new PathTree();
    if (notes) tree.root.companions.push(...notes.atDocuments);
    this.#paths.forEach(({ text, segments }, order) => {
      const end = matchPoint(text, order, fields === undefined);
      if (fields) end.companions.push(fields.start);
      tree.pointAt(segments).companions.push(this.#where ? guarded(this.#where, end) : end);
    });
    return tree;
  }
}

function fieldsFrom(caller: string, fields: unknown): FieldPaths {
  const expected = "of names and paths, such as { id: '@.id' }";
  return entriesFrom<string>(caller, 'fields', fields, expected).map(([name, path]) => {
    const field = `the field ${quoteVisibly(name)}`;
    checkString(caller, field, path);
    return [name, parseField(`${caller}: for ${field}, the path`, path)];
  });
}
