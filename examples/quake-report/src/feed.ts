import { map, tap } from '@x/itertools/async';
import { IdleJsonHandler, JsonParser, select, type StreamOptions } from '@x/json-handler';
import { toQuake, type Quake } from './quake.js';

/** Streams the quakes of a USGS feed, holding one at a time. */
export async function* readQuakes(
  bytes: AsyncIterable<Uint8Array>,
  { onProgress, ...format }: StreamOptions,
): AsyncIterable<Quake> {
  // No match can mean a quiet day or another kind of file. A second handler tells them apart.
  const shape = new FeedShape();
  const parser = new JsonParser(shape, format);
  const watched = tap(bytes, (chunk) => {
    if (!shape.hasFeatures) parser.write(chunk);
  });

  yield* map(select(watched, '$.features[:]', { onProgress, ...format }), toQuake);
  if (!shape.hasFeatures) throw new Error('not an earthquake feed: it has no "features" array');
}

/** Notices an array named "features" in the outermost object. */
class FeedShape extends IdleJsonHandler {
  hasFeatures = false;
  #depth = 0;
  #name = '';

  override onName(name: string) {
    if (this.#depth === 1) this.#name = name;
  }

  override onObjectBegin() {
    this.#depth++;
  }

  override onObjectEnd() {
    this.#depth--;
  }

  override onArrayBegin() {
    if (this.#depth++ === 1 && this.#name === 'features') this.hasFeatures = true;
  }

  override onArrayEnd() {
    this.#depth--;
  }
}
