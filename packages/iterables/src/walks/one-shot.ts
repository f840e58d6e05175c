import { hasMethod } from '#internal/arguments';
import { ALWAYS_EMPTY, isPlainArray, openSource } from '#internal/sync';
import { IllegalStateError, type IteratorSource } from '@x/iterators';
import { Companion } from './companion.js';

// Found at the first walk, so that importing the package has no side effect.
let walked: WeakSet<object> | undefined;

/** One for all iterables of every build, so that two of them over one generator are caught too. */
function sharedRegister(): WeakSet<object> {
  const key = Symbol.for('@x/walked');
  const register = (Reflect.get(globalThis, key) as WeakSet<object> | undefined) ?? new WeakSet();
  // Where the global object is frozen, this fails quietly and each build keeps its own.
  Reflect.defineProperty(globalThis, key, { value: register });
  return register;
}

/** Takes a cursor for one walk, and refuses one that an earlier walk has had. */
export function claim<C extends object>(cursor: C): C {
  walked ??= sharedRegister();
  if (walked.has(cursor)) {
    throw new IllegalStateError(
      'this source can be walked only once, and that walk has begun: wrap it in a CachedIterable, or make it anew for each walk with a ProvidedIterable',
    );
  }
  if (!(ALWAYS_EMPTY in cursor)) walked.add(cursor);
  return cursor;
}

/** The source for one walk, which throws where a spent one would silently yield nothing. */
export function forOneWalk<T>(source: IteratorSource<T>): IteratorSource<T> {
  if (isPlainArray(source) || source instanceof Companion) return source;
  const open = () => claim(openSource(source));
  // An iterator is open already and must be closed with the walk; anything else can wait.
  return hasMethod(source, 'next') ? open() : { [Symbol.iterator]: open };
}
