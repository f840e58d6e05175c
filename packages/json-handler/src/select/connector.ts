import { inputOrReplyTo } from '../events/emitters/open-reply.js';
import type { Settings, WaitFor } from '../options.js';
import type { ChunkWriter } from '../results/chunk-pipeline.js';
import type { Query } from './query.js';
import { type Gathering, TapeSelector } from './tape-selector.js';

/** Makes a function that begins a run of a query, from chunks to results. */
export function connectorOf(query: Query, settings: Settings, gathering?: Gathering) {
  return (deliver: (found: unknown[]) => void, waitFor?: WaitFor): ChunkWriter => {
    const { selection, walker } = new TapeSelector(
      () => query.start(settings),
      settings,
      deliver,
      gathering,
    );
    const input = inputOrReplyTo(walker, { ...settings, waitFor });
    return {
      write: (chunk) => input.write(chunk),
      end() {
        input.end();
        selection.end();
      },
      get isDoomed() {
        return input.isDoomed;
      },
    };
  };
}
