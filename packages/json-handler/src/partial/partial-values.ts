import type { ClosableAsyncIterator } from '#internal/async';
import type { JsonSource } from '../decoding/chunks.js';
import { AsyncResults, streamSettingsFrom } from '../engine/async-results.js';
import type { ChunkWriter } from '../engine/chunk-pipeline.js';
import type { StreamOptions } from '../options.js';
import { type DeepPartial, inputToSnapshots, type PartialOptions } from './partial-input.js';
import { SnapshotBuilder } from './snapshot-builder.js';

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
    let latest: unknown;
    return {
      write: (chunk) => input.write(chunk),
      end: () => input.end(),
      afterChunk() {
        const snapshot = builder.getResult();
        if (!Object.is(snapshot, latest)) deliver([(latest = snapshot) as DeepPartial<T>]);
      },
      get isDoomed() {
        return input.isDoomed;
      },
    };
  }
  return new AsyncResults('partialValues', source, options, connect);
}
