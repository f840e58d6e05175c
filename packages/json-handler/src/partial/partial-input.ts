import { checkOneOf } from '#internal/arguments';
import type { StandardSchema } from '#internal/schema';
import type { InputDecoder } from '../decoding/decoder.js';
import { decoderFor } from '../input/reply/answer-finder.js';
import { WindowReader } from '../input/window-reader.js';
import { plainWorkspaces } from '../lexer/workspace.js';
import type { ParseOptions, ReplyOptions, Settings } from '../options.js';
import type { JsonMatch } from '../select/match.js';
import { type SchemaCheck, schemaCheckFrom } from '../select/schema-check.js';
import { MatchDetail } from '../select/selection.js';
import type { GrowingValue } from './growing-value.js';
import { parseWhole } from './simple-paths.js';
import { SnapshotBuilder } from './snapshot-builder.js';

/** How one unfinished document is read. */
export interface PartialOptions
  extends Omit<ParseOptions, 'documents' | 'onInvalidLine'>, ReplyOptions {
  /** There is one document. */
  readonly documents?: 'one' | undefined;
  /**
   * Values at these JSONPaths appear only when they are complete. Filters and negative indexes are
   * refused, because they cannot be decided when a value begins.
   */
  readonly whole?: string | readonly string[] | undefined;
}

/** Snapshots show what the schema takes, and only the finished value is what it makes of that. */
export interface PartialSchemaOption<T, Input> {
  /** A Standard Schema that checks the finished value. */
  readonly schema?:
    | (StandardSchema<T> & {
        readonly '~standard': { readonly types?: { readonly input: Input } | undefined };
      })
    | undefined;
}

/** What a `T` may look like before it is whole: any entry may be missing, and any array or string short. */
export type DeepPartial<T> = T extends string
  ? string
  : T extends readonly unknown[]
    ? number extends T['length']
      ? { [Index in keyof T]: DeepPartial<T[Index]> }
      : { [Index in keyof T]?: DeepPartial<T[Index]> }
    : T extends object
      ? { [Name in keyof T]?: DeepPartial<T[Name]> }
      : T;

export const PARTIAL_OPTIONS = ['fenced', 'whole', 'schema'];

/** The stages from chunks to a growing value. */
export class PartialInput {
  readonly decoder: InputDecoder;
  readonly value: GrowingValue;
  readonly check: SchemaCheck | undefined;
  readonly #builder: SnapshotBuilder;

  constructor(
    caller: string,
    settings: Settings,
    { whole = [], schema }: PartialOptions & { schema?: StandardSchema | undefined } = {},
  ) {
    checkOneOf(caller, 'documents', settings.documents, ['one']);
    this.check = schemaCheckFrom(caller, { schema }, MatchDetail.None);
    this.#builder = new SnapshotBuilder(settings, parseWhole(caller, whole));
    this.value = this.#builder.value;
    const forOne = { ...settings, readsOneDocument: true };
    this.decoder = decoderFor(
      settings,
      (start) => new WindowReader(this.#builder, forOne, plainWorkspaces, start),
    );
  }

  /** The finished value, as `check` takes it. */
  toMatch(): JsonMatch {
    const location = { ...this.#builder.start, document: 0 };
    return { value: this.value.snapshot(), path: [], selector: '$', location };
  }
}
