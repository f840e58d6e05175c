import { getHeapStatistics } from 'node:v8';
import { type JsonSource, type ParseOptions, selectText } from '../index.js';
import type { SelectCall } from './call.js';
import { MatchLines } from './match-lines.js';
import { visible } from './visible.js';

/** On its way out, a match can take this many bytes for each byte of its text. */
const MOST_GROWTH = 10;

/** The output of `x-json select`. */
export async function* selectOutput(
  source: JsonSource,
  options: ParseOptions,
  { path, where, fields, limit, isRaw }: SelectCall,
  isTerminal: boolean,
) {
  // A match that would fill the heap gets an error, and not a crash.
  const maxMatchSize = Math.floor(getHeapStatistics().heap_size_limit / MOST_GROWTH);
  const query = { where, fields, required: true, maxMatchSize };
  const matches = selectText(source, path, { ...options, ...query });
  for await (const piece of new MatchLines(matches, limit, isRaw)) {
    yield isRaw && !isTerminal ? piece : visible(piece);
  }
}
