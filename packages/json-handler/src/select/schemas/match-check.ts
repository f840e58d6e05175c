import {
  type SchemaIssue,
  type SchemaResult,
  showIssues,
  type StandardSchema,
} from '#internal/schema';
import { describeLocation, type JsonLocation } from '../../errors/location.js';
import { JsonShapeError } from '../../errors/shape-error.js';
import type { Settings } from '../../options.js';
import type { JsonPathKeys } from '../../paths/format.js';
import { keysOf } from '../../paths/trail.js';
import type { Guide, Note } from '../../revive/note.js';
import { NoteTaker } from '../../revive/note-taker.js';
import { Failure, Outcomes, Revival } from '../../revive/revival.js';
import { type ReviveOptions, ReviveRules } from '../../revive/rules.js';
import type { JsonMatch } from '../match.js';
import { SchemaCheck, schemaFrom, type SchemaOptions } from './schema-check.js';
import type { MatchDetail } from '../selection.js';

/** A match of a selection that takes notes. */
export type NotedMatch = JsonMatch & { readonly note: Note };

const ANYTHING: StandardSchema = { '~standard': { version: 1, validate: (value) => ({ value }) } };

export function matchCheckFrom(
  caller: string,
  options: SchemaOptions & ReviveOptions,
  detail: MatchDetail,
): MatchCheck | undefined {
  const rules = options.revive === undefined ? undefined : new ReviveRules(caller, options.revive);
  const schema = schemaFrom(caller, options, rules && ANYTHING);
  return schema && new MatchCheck(rules, caller, schema, options.onInvalidMatch, detail);
}

/** Revives each match before the schema gets it, and traces the failures of both back to the input. */
export class MatchCheck extends SchemaCheck {
  readonly #rules: ReviveRules | undefined;
  readonly #outcomes = new WeakMap<Note, Outcomes>();

  constructor(rules: ReviveRules | undefined, ...rest: ConstructorParameters<typeof SchemaCheck>) {
    super(...rest);
    this.#rules = rules;
  }

  /**
   * Whether the reader must decide where the rules apply. A built value can show that, unless they
   * look ahead, or a function has made its numbers, which might pass for containers.
   */
  needsReader(reading: Settings | 'events'): boolean {
    if (this.#rules === undefined) return false;
    return (
      reading === 'events' || this.#rules.root.looksAhead || typeof reading.numbers === 'function'
    );
  }

  /** Makes what a run must take its notes with. */
  noteTakerFor(reading: Settings | 'events'): NoteTaker {
    const notes = new NoteTaker();
    if (this.needsReader(reading))
      notes.followRules([...(this.#rules as ReviveRules).byPath.keys()]);
    return notes;
  }

  override validate(match: JsonMatch): SchemaResult<unknown> | PromiseLike<SchemaResult<unknown>> {
    const rules = this.#rules;
    if (rules === undefined) return super.validate(match);
    const { note } = match as NotedMatch;
    match.value = note.isRecord
      ? this.#reviveRecord(rules, match as NotedMatch)
      : this.#revive(rules, match.value, note, match.path);
    return match.value instanceof Failure ? { issues: [] } : super.validate(match);
  }

  protected override errorOf(match: JsonMatch, issues: SchemaIssue[]): JsonShapeError {
    if (!(match.value instanceof Failure)) return super.errorOf(match, issues);
    const { keys, cause, note } = match.value;
    const location = note.locate(keys.slice(note.depth));
    const message = describeLocation(`A value cannot be revived: ${showCause(cause)}`, location);
    return new JsonShapeError('schema', message, location, [], { cause });
  }

  protected locate(match: JsonMatch, keys: JsonPathKeys): JsonLocation {
    const { note } = match as NotedMatch;
    const field = note.fields?.get(keys[0] as string);
    if (field) return field.locate(keys.slice(1));
    return note.locate(note.isRecord ? [] : keys);
  }

  #reviveRecord(rules: ReviveRules, { value, note, path }: NotedMatch): unknown {
    const record = value as Record<string, unknown>;
    let isOwnField = false;
    for (const [name, field] of note.fields ?? []) {
      // A repeated name further out has taken it back.
      if (record[name] === undefined) continue;
      record[name] = this.#revive(rules, record[name], field, keysOf(field.trail));
      if (record[name] instanceof Failure) return record[name];
      isOwnField ||= field === note;
    }
    if (isOwnField) return record;
    return new Revival(rules.byPath, note, path).finish(record, guideOf(rules, note, path));
  }

  #revive(rules: ReviveRules, value: unknown, note: Note, keys: JsonPathKeys): unknown {
    const { whole } = note;
    if (whole && !this.#outcomes.has(whole)) this.#outcomes.set(whole, new Outcomes());
    const revival = new Revival(rules.byPath, note, keys, whole && this.#outcomes.get(whole));
    return revival.revive(value, guideOf(rules, note, keys));
  }
}

function guideOf({ root }: ReviveRules, note: Note, keys: JsonPathKeys): Guide {
  if (note.knowsRules) return note;
  let state = root;
  for (const key of keys) state = typeof key === 'string' ? state.member(key) : state.element(key);
  return state;
}

function showCause(cause: unknown): string {
  const { message = cause } = Object(cause) as { message?: unknown };
  return typeof message === 'string' ? showIssues([{ message }]) : 'its function has thrown';
}
