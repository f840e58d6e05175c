import { map } from '@x/itertools/async';
import { JsonShapeError, select, type StreamOptions } from '@x/json-handler';
import { QUAKE_FIELDS, toQuake, type Quake } from './quake.js';

/** Streams the quakes of a USGS feed, and builds only the fields that the report needs. */
export async function* readQuakes(
  bytes: AsyncIterable<Uint8Array>,
  options: StreamOptions,
): AsyncIterable<Quake> {
  // No match can mean a quiet day or another kind of file, and `required` tells them apart.
  const query = { ...options, fields: QUAKE_FIELDS, required: true };
  try {
    yield* map(select(bytes, '$.features[:]', query), toQuake);
  } catch (cause) {
    if (!(cause instanceof JsonShapeError)) throw cause;
    throw new Error('not an earthquake feed: it has no "features" array', { cause });
  }
}
