import { hasMethod } from '#internal/arguments';
import { isPlainArray, openSource, type IteratorSource } from '#internal/pull';
import { EmptyIterator, IllegalStateError } from '@x/iterators';
import { Companion } from './companion.js';

// Shared by all iterables, so that two of them over one generator are caught too.
const walked = /* @__PURE__ */ new WeakSet();

/** Takes a cursor for one walk, and refuses one that an earlier walk has had. */
export function claim<C extends object>(cursor: C): C {
  if (walked.has(cursor)) {
    throw new IllegalStateError(
      'this source can be walked only once, and that walk has begun: wrap it in a CachedIterable, or make it anew for each walk with a ProvidedIterable',
    );
  }
  if (!(cursor instanceof EmptyIterator)) walked.add(cursor);
  return cursor;
}

/** The source for one walk, which throws where a spent one would silently yield nothing. */
export function forOneWalk<T>(source: IteratorSource<T>): IteratorSource<T> {
  if (isPlainArray(source) || source instanceof Companion) return source;
  const open = () => claim(openSource(source));
  // An iterator is open already and must be closed with the walk; anything else can wait.
  return hasMethod(source, 'next') ? open() : { [Symbol.iterator]: open };
}
