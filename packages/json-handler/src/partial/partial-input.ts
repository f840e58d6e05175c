import { checkOneOf } from '#internal/arguments';
import type { StandardSchema } from '#internal/schema';
import type { InputDecoder } from '../decoding/decoder.js';
import type { JsonLocation } from '../errors/location.js';
import { decoderFor } from '../input/reply/answer-finder.js';
import { WindowReader } from '../input/window-reader.js';
import { plainWorkspaces } from '../lexer/workspace.js';
import type { ParseOptions, ReplyOptions, Settings } from '../options.js';
import { formatPath, type JsonPathKeys } from '../paths/format.js';
import type { JsonMatch } from '../select/match.js';
import { SchemaCheck, schemaFrom } from '../select/schemas/schema-check.js';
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

class DocumentCheck extends SchemaCheck {
  readonly #builder: SnapshotBuilder;

  constructor(caller: string, schema: StandardSchema, builder: SnapshotBuilder) {
    super(caller, schema, undefined, MatchDetail.None);
    this.#builder = builder;
  }

  protected locate(_match: JsonMatch, keys: JsonPathKeys): JsonLocation {
    return { ...this.#builder.find(keys), path: formatPath(keys) };
  }
}

/** The stages from chunks to a growing value. */
export class PartialInput {
  readonly decoder: InputDecoder;
  readonly value: GrowingValue;
  readonly check: SchemaCheck | undefined;

  constructor(
    caller: string,
    settings: Settings,
    { whole = [], schema }: PartialOptions & { schema?: StandardSchema | undefined } = {},
  ) {
    checkOneOf(caller, 'documents', settings.documents, ['one']);
    const checked = schemaFrom(caller, { schema });
    const builder = new SnapshotBuilder(settings, parseWhole(caller, whole), checked !== undefined);
    this.value = builder.value;
    this.check = checked && new DocumentCheck(caller, checked, builder);
    const forOne = { ...settings, readsOneDocument: true };
    this.decoder = decoderFor(
      settings,
      (start) => new WindowReader(builder, forOne, plainWorkspaces, start),
    );
  }

  /** The finished value, as `check` takes it. */
  toMatch(): JsonMatch {
    return { value: this.value.snapshot(), path: [], selector: '$' };
  }
}
