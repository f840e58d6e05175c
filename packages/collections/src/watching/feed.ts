import { mustBe } from '#internal/arguments';
import type { ChangeFeed } from '../interfaces/changes.js';
import type { Source } from '../interfaces/source.js';
import { changeFeedOf } from '../views/backing.js';

export function requireFeed<T>(caller: string, source: Source<T>): ChangeFeed<T> {
  const feed = changeFeedOf(source);
  if (feed !== undefined) return feed;
  throw new TypeError(mustBe(caller, 'source', 'a sequence, a stack or its asSource()', source));
}
