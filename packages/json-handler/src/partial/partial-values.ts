import { AGAIN, type ClosableAsyncIterator, type Step } from '#internal/async';
import { isDone } from '#internal/sync';
import type { JsonSource } from '../decoding/chunks.js';
import { AsyncResults, streamSettingsFrom } from '../results/async-results.js';
import type { ChunkWriter } from '../results/chunk-pipeline.js';
import type { StreamOptions } from '../options.js';
import {
  type DeepPartial,
  PARTIAL_OPTIONS,
  PartialInput,
  type PartialOptions,
  type PartialSchemaOption,
} from './partial-input.js';

/** It is a class because V8 is slow to call the methods of an object literal that has a getter. */
class SnapshotWriter implements ChunkWriter {
  readonly #input: PartialInput;
  readonly #deliver: (snapshots: unknown[]) => void;

  constructor(input: PartialInput, deliver: (snapshots: unknown[]) => void) {
    this.#input = input;
    this.#deliver = deliver;
  }

  get isDoomed(): boolean {
    return this.#input.decoder.isDoomed;
  }

  write(chunk: string | Uint8Array): void {
    this.#input.decoder.write(chunk);
  }

  end(): void {
    this.#input.decoder.end();
  }

  flush(): void {
    const { value } = this.#input;
    if (value.hasChanged) this.#deliver([value.snapshot()]);
  }
}

/** The snapshots, and then what the schema makes of the last, if that is another value. */
class Snapshots extends AsyncResults<unknown> {
  #unchecked: PartialInput | undefined;

  constructor(input: PartialInput, source: JsonSource, options: StreamOptions | undefined) {
    super('partialValues', source, options, (deliver) => new SnapshotWriter(input, deliver));
    if (input.check) this.#unchecked = input;
  }

  protected override compute(): Step<unknown> {
    const step = super.compute();
    const input = this.#unchecked;
    if (!input?.check || !isDone(step)) return step;
    this.#unchecked = undefined;
    const { check } = input;
    const match = input.toMatch();
    return this.after(check.validate(match), (answer) => {
      const result = check.conclude(match, answer);
      return Object.is(result, match.value) ? AGAIN : result;
    });
  }
}

/**
 * Streams a snapshot of one document's value after each chunk that changed it, as
 * {@link PartialJsonParser} makes them and at its cost. The last is the whole value, or what the
 * `schema` makes of it.
 *
 * @throws JsonSyntaxError, JsonLimitError or JsonShapeError, after a snapshot of all that came before.
 * @example
 * ```ts
 * const seen: unknown[] = [];
 * for await (const value of partialValues(['["a', 'b", 1', '2]'])) seen.push(value);
 * seen; // => [['a'], ['ab'], ['ab', 12]]
 * ```
 */
export function partialValues<T = unknown>(
  source: JsonSource,
  options?: PartialOptions &
    Pick<StreamOptions, 'signal' | 'onProgress'> & { readonly schema?: undefined },
): ClosableAsyncIterator<DeepPartial<T>>;
/** With a `schema`, the snapshots are of what it takes, and the last value is what it gives. */
export function partialValues<T = unknown, Input = T>(
  source: JsonSource,
  options?: PartialOptions &
    Pick<StreamOptions, 'signal' | 'onProgress'> &
    PartialSchemaOption<T, Input>,
): ClosableAsyncIterator<DeepPartial<Input> | T>;
export function partialValues(
  source: JsonSource,
  options?: PartialOptions & StreamOptions & PartialSchemaOption<unknown, unknown>,
): ClosableAsyncIterator<unknown> {
  const settings = streamSettingsFrom('partialValues', options, PARTIAL_OPTIONS);
  return new Snapshots(new PartialInput('partialValues', settings, options), source, options);
}
