export { IllegalStateError } from '#internal/errors';
export { DONE, type IteratorSource } from '#internal/sync';
export { AbstractIterator } from './base/abstract-iterator.js';
export { NoSuchElementError, UnsupportedOperationError } from './base/errors.js';
export { CombinedIterator } from './combining/combined-iterator.js';
export { InfixedIterator } from './combining/infixed-iterator.js';
export { PrefixedIterator } from './combining/prefixed-iterator.js';
export { SuffixedIterator } from './combining/suffixed-iterator.js';
export { isIter, toIterator, toList } from './functions/conversions.js';
export { filterIterator, flatten, mapIterator, skipNulls, wrap } from './functions/shorthands.js';
export { LookAheadIterator } from './looking-ahead/look-ahead-iterator.js';
export { LookAhead } from './looking-ahead/look-ahead.js';
export { PeekingIterator } from './looking-ahead/peeking-iterator.js';
export { ArrayIterator } from './origins/array-iterator.js';
export { CharacterArrayIterator } from './origins/character-array-iterator.js';
export { CountDownIterator, CountUpIterator } from './origins/counting-iterators.js';
export { EMPTY_ITERATOR, EmptyIterator, emptyIterator } from './origins/empty-iterator.js';
export { EnumerationIterator, type Enumeration } from './origins/enumeration-iterator.js';
export { InfiniteIterator } from './origins/infinite-iterator.js';
export { NodeListIterator, type NodeListLike } from './origins/node-list-iterator.js';
export { ObjectIterator, OptionalIterator } from './origins/single-value-iterators.js';
export { PairIterator, TripleIterator, TupleIterator } from './origins/tuple-iterators.js';
export {
  BooleanArrayIterator,
  ByteArrayIterator,
  DoubleArrayIterator,
  FloatArrayIterator,
  IntegerArrayIterator,
  LongArrayIterator,
  ShortArrayIterator,
} from './origins/typed-array-iterators.js';
export { ProtectingIterator, type ProtectedIterator } from './stages/protecting-iterator.js';
export type { RemovableIterator } from './removal/removable-iterator.js';
export { removable } from './removal/removable.js';
export { RemoveHandlerIterator } from './removal/remove-handler-iterator.js';
export { ConvertingIterator } from './stages/converting-iterator.js';
export { FilteredIterator } from './stages/filtered-iterator.js';
export { IndexedIterator } from './stages/indexed-iterator.js';
export { NullFreeIterator } from './stages/null-free-iterator.js';
export {
  NullSafeIterator,
  NullSafeIterator as NullSaveIterator,
} from './stages/null-safe-iterator.js';
export { StringTokenizerIterator } from './tokens/string-tokenizer-iterator.js';
export { StringTokenizer } from './tokens/string-tokenizer.js';
