import { closeTogether, type Closing } from '../waiting/closing.js';
import { isOneShot } from '../sources/holds.js';
import { channelTo } from './source-channel.js';
import { isAsyncSource, type AsyncSource } from '../sources/source.js';

/**
 * Closes the iterators and streams among some values, each once, because nobody will read them. Other
 * values are left alone. It is the counterpart of `takeHold`, for sources that never had their turn.
 */
export function closeUnreached(values: Iterable<unknown>, hasFailed = false): Closing {
  const sources = new Set<AsyncSource<unknown>>();
  for (const value of values) if (isOneShot(value) && isAsyncSource(value)) sources.add(value);
  return closeTogether(Array.from(sources, (source) => () => channelTo(source).stop(hasFailed)));
}
