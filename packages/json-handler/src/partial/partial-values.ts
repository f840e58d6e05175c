import type { ClosableAsyncIterator } from '#internal/async';
import type { JsonSource } from '../decoding/chunks.js';
import type { InputDecoder } from '../decoding/decoder.js';
import { AsyncResults, streamSettingsFrom } from '../results/async-results.js';
import type { ChunkWriter } from '../results/chunk-pipeline.js';
import type { StreamOptions } from '../options.js';
import { type DeepPartial, inputToSnapshots, type PartialOptions } from './partial-input.js';
import { SnapshotBuilder } from './snapshot-builder.js';

/** It is a class because V8 is slow to call the methods of an object literal that has a getter. */
class SnapshotWriter<Snapshot> implements ChunkWriter {
  readonly #input: InputDecoder;
  readonly #builder: SnapshotBuilder;
  readonly #deliver: (snapshots: Snapshot[]) => void;

  constructor(
    input: InputDecoder,
    builder: SnapshotBuilder,
    deliver: (snapshots: Snapshot[]) => void,
  ) {
    this.#input = input;
    this.#builder = builder;
    this.#deliver = deliver;
  }

  get isDoomed(): boolean {
    return this.#input.isDoomed;
  }

  write(chunk: string | Uint8Array): void {
    this.#input.write(chunk);
  }

  end(): void {
    this.#input.end();
  }

  flush(): void {
    if (this.#builder.hasChanged) this.#deliver([this.#builder.getResult() as Snapshot]);
  }
}

/**
 * Streams a snapshot of one document's value after each chunk that changed it, as
 * {@link PartialJsonParser} makes them and at its cost. The last is the whole value.
 *
 * @throws JsonSyntaxError or JsonLimitError, after a snapshot of all that came before.
 * @example
 * ```ts
 * const seen: unknown[] = [];
 * for await (const value of partialValues(['["a', 'b", 1', '2]'])) seen.push(value);
 * seen; // => [['a'], ['ab'], ['ab', 12]]
 * ```
 */
export function partialValues<T = unknown>(
  source: JsonSource,
  options?: PartialOptions & Pick<StreamOptions, 'signal' | 'onProgress'>,
): ClosableAsyncIterator<DeepPartial<T>> {
  const settings = streamSettingsFrom('partialValues', options, ['fenced']);

  function connect(deliver: (snapshots: DeepPartial<T>[]) => void): ChunkWriter {
    const builder = new SnapshotBuilder();
    const input = inputToSnapshots('partialValues', builder, settings, options);
    return new SnapshotWriter(input, builder, deliver);
  }
  return new AsyncResults('partialValues', source, options, connect);
}
