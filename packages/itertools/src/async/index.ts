export type {
  AsyncSource,
  Awaitable,
  ClosableAsyncIterator,
  ReadableStreamLike,
} from '#internal/async';
export { identity } from '../runtime/identity.js';
export type { Addable, Total } from '../map/steps.js';
export type { Branches } from '../split/steps.js';
export type { AsyncJoinOptions, JoinKeys, JoinRow, JoinRules } from '../merges/join-steps.js';
export type { AsyncMergeParameters, MergeCounts } from '../merges/steps.js';
export type { ListOptions } from '../finish/steps.js';
export type {
  PaddedPair,
  ZipLongestOptions,
  ZipOptions,
  ZipPaddedOptions,
} from '../combine/steps.js';
export { naturalOrder } from '#internal/order';
export type { AsyncOrder } from '../order/ordering.js';
export { UnsortedInputError, type UnsortedInput } from '../order/unsorted-input-error.js';
export { aiter, type AsyncIter } from '../fluent/aiter.js';
export { chain } from '../combine/async-chain.js';
export { roundRobin, zip, zipAll, zipLongest, zipPadded } from '../combine/async.js';
export { compress, dedupe, filter, filterFalse, unique } from '../filter/async.js';
export { countBy, forEach, groupToMap, last, list } from '../finish/async.js';
export { reduce, size, string, sum, tuple } from '../finish/async.js';
export { flatMap, flatten } from '../map/async-flatten.js';
export {
  abortable,
  batched,
  flatMapConcurrent,
  mapConcurrent,
  merge,
  prefetch,
  rateLimit,
  timeout,
  toReadableStream,
} from '../flow/index.js';
export type {
  BatchedOptions,
  CallContext,
  FlatMapConcurrentOptions,
  MapConcurrentOptions,
  RateLimitOptions,
  ResultOrder,
} from '../flow/index.js';
export { accumulate, enumerate, intersperse, map, starMap, tap } from '../map/async.js';
export {
  joinSorted,
  mergeOrHandleSorted,
  mergeSorted,
  mergeSortedDescending,
} from '../merges/async.js';
export { collate, largest, max, min, reversed, smallest, sorted } from '../order/async.js';
export { all, any, find, first, includes, nth } from '../search/async.js';
export { drop, dropLast, dropWhile, slice, take, takeLast, takeWhile } from '../slice/async.js';
export type { TakeWhileOptions } from '../slice/steps.js';
export type { AsyncSources, AsyncValueOf, AsyncValuesOf } from '../runtime/async-sources.js';
export { chunkBy, groupBy, pairwise, windows } from '../group/async.js';
export type { BatchOptions } from '../group/batched-steps.js';
export type { Undersized } from '../group/steps.js';
export { borrow } from '../split/async-borrow.js';
export { partition, tee } from '../split/async.js';
export { summarize, summarizeBy } from '../summary/async.js';
export type { AsyncMeasures, Measure, Measures, Summarized } from '../summary/measures.js';
export type { SummaryState } from '../summary/state.js';
export { Summary, type SummaryOptions } from '../summary/summary.js';
