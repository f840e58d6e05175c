import { getHeapStatistics } from 'node:v8';
import { type JsonSource, type ParseOptions, select } from '../index.js';
import { lexedNumber } from '../stringify/raw-number.js';
import type { SelectCall } from './call.js';
import { MatchLines } from './match-lines.js';
import { visible } from './visible.js';

/** A built match can take this many bytes for each byte of its text. */
const MOST_GROWTH = 32;

/** The output of `x-json select`. */
export async function* selectText(
  source: JsonSource,
  options: ParseOptions,
  { path, where, fields, limit, isRaw }: SelectCall,
  isTerminal: boolean,
) {
  // A match that would fill the heap gets an error, and not a crash.
  const maxMatchSize = Math.floor(getHeapStatistics().heap_size_limit / MOST_GROWTH);
  const query = { where, fields, required: true, numbers: lexedNumber, maxMatchSize };
  const matches = select(source, path, { ...options, ...query });
  for await (const piece of new MatchLines(matches, limit, isRaw)) {
    yield isRaw && !isTerminal ? piece : visible(piece);
  }
}
