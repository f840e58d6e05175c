export {
  IllegalStateError,
  LookAhead,
  NoSuchElementError,
  StringTokenizer,
  UnsupportedOperationError,
} from '@x/iterators';
export type {
  Enumeration,
  IteratorSource,
  NodeListLike,
  ProtectedIterator,
  RemovableIterator,
} from '@x/iterators';
export {
  CombinedIterable,
  InfixedIterable,
  PrefixedIterable,
  SuffixedIterable,
} from './companions/combining.js';
export {
  EmptyIterable,
  ObjectIterable,
  OptionalIterable,
  PairIterable,
  TripleIterable,
  TupleIterable,
} from './companions/fixed-values.js';
export {
  CountDownIterable,
  CountUpIterable,
  EnumerationIterable,
  InfiniteIterable,
  StringTokenizerIterable,
} from './companions/generated.js';
export { ArrayIterable, CharacterArrayIterable, NodeListIterable } from './companions/lists.js';
export {
  ProtectingIterable,
  RemovableIterable,
  RemoveHandlerIterable,
  type ProtectedIterable,
} from './companions/removal.js';
export {
  ConvertingIterable,
  FilteredIterable,
  IndexedIterable,
  LookAheadIterable,
  NullFreeIterable,
  NullSafeIterable,
  NullSafeIterable as NullSaveIterable,
} from './companions/stages.js';
export {
  BooleanArrayIterable,
  ByteArrayIterable,
  DoubleArrayIterable,
  FloatArrayIterable,
  IntegerArrayIterable,
  LongArrayIterable,
  ShortArrayIterable,
} from './companions/typed-arrays.js';
export { CachedIterable } from './walks/cached-iterable.js';
export { ProvidedIterable } from './walks/provided-iterable.js';
