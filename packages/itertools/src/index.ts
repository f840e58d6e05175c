export { AbstractIterator, DONE, type IteratorSource } from '@x/iterators';
export { identity } from './runtime/identity.js';
export type { Addable, Total } from './map/steps.js';
export type { Branches } from './split/steps.js';
export type { JoinKeys, JoinOptions, JoinRow, JoinRules } from './merges/join-steps.js';
export type { MergeCounts, MergeParameters } from './merges/steps.js';
export type { ListOptions } from './finish/steps.js';
export type {
  PaddedPair,
  ZipLongestOptions,
  ZipOptions,
  ZipPaddedOptions,
} from './combine/steps.js';
export { naturalOrder } from '#internal/order';
export type { Order } from './order/ordering.js';
export { UnsortedInputError, type UnsortedInput } from './order/unsorted-input-error.js';
export {
  combinations,
  combinationsWithReplacement,
  powerset,
} from './combinatorics/combinations.js';
export { permutations } from './combinatorics/permutations.js';
export { product, productAll, type ProductOptions } from './combinatorics/product.js';
export { chain, roundRobin, zip, zipAll, zipLongest, zipPadded } from './combine/sync.js';
export { compress, dedupe, filter, filterFalse, unique } from './filter/sync.js';
export { countBy, forEach, groupToMap, last, list } from './finish/sync.js';
export { reduce, size, string, sum, tuple } from './finish/sync.js';
export { iter, type Iter } from './fluent/iter.js';
export { count, cycle, iterate, range, repeat } from './make/sync.js';
export {
  accumulate,
  enumerate,
  flatMap,
  flatten,
  intersperse,
  map,
  starMap,
  tap,
} from './map/sync.js';
export {
  joinSorted,
  mergeOrHandleSorted,
  mergeSorted,
  mergeSortedDescending,
} from './merges/sync.js';
export { collate, largest, max, min, reversed, smallest, sorted } from './order/sync.js';
export { all, any, find, first, includes, nth } from './search/sync.js';
export { drop, dropLast, dropWhile, slice, take, takeLast, takeWhile } from './slice/sync.js';
export type { TakeWhileOptions } from './slice/steps.js';
export type { BatchOptions } from './group/batched-steps.js';
export type { Undersized } from './group/steps.js';
export type { Sources, ValueOf, ValuesOf } from './runtime/sync-sources.js';
export { batched, chunkBy, groupBy, pairwise, windows } from './group/sync.js';
export { borrow, partition, tee } from './split/sync.js';
export type { Measure, Measures, Summarized } from './summary/measures.js';
export type { SummaryState } from './summary/state.js';
export { Summary, type SummaryOptions } from './summary/summary.js';
export { summarize, summarizeBy } from './summary/sync.js';
