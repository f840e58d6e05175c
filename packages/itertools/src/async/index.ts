export type {
  AsyncSource,
  Awaitable,
  ClosableAsyncIterator,
  ReadableStreamLike,
} from '#internal/async';
export { identity } from '../identity.js';
export type { Addable, Total } from '../operators/accumulating.js';
export type { Branches } from '../operators/forking.js';
export type { AsyncJoinOptions, JoinKeys, JoinRow, JoinRules } from '../operators/joining.js';
export type { AsyncMergeParameters, MergeCounts } from '../operators/merging.js';
export type { ListOptions } from '../operators/reducers.js';
export type {
  PaddedPair,
  ZipLongestOptions,
  ZipOptions,
  ZipPaddedOptions,
} from '../operators/zipping.js';
export { naturalOrder } from '../order/natural-order.js';
export type { AsyncOrder } from '../order/ordering.js';
export { UnsortedInputError, type UnsortedInput } from '../order/unsorted-input-error.js';
export { aiter, type AsyncIter } from './aiter.js';
export { borrow } from './borrow.js';
export { chain } from './chain.js';
export { roundRobin, zip, zipAll, zipLongest, zipPadded } from './combine.js';
export { compress, dedupe, filter, filterFalse, unique } from './filter.js';
export { countBy, forEach, groupToMap, last, list } from './finish.js';
export { reduce, size, string, sum, tuple } from './finish.js';
export { flatMap, flatten } from './flatten.js';
export {
  abortable,
  batched,
  mapConcurrent,
  merge,
  prefetch,
  toReadableStream,
} from './flow/index.js';
export type {
  BatchedOptions,
  CallContext,
  MapConcurrentOptions,
  ResultOrder,
} from './flow/index.js';
export { accumulate, enumerate, intersperse, map, starMap, tap } from './map.js';
export { joinSorted, mergeOrHandleSorted, mergeSorted, mergeSortedDescending } from './merges.js';
export { collate, largest, max, min, reversed, smallest, sorted } from './order.js';
export { all, any, find, first, nth } from './search.js';
export { drop, dropWhile, slice, take, takeWhile } from './slice.js';
export type { AsyncSources, AsyncValueOf, AsyncValuesOf } from './sources.js';
export { groupBy, pairwise, partition, tee, windows } from './split.js';
