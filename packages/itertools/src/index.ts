export { AbstractIterator, DONE, type IteratorSource } from '@x/iterators';
export { identity } from './identity.js';
export type { Addable, Total } from './operators/accumulating.js';
export type { Branches } from './operators/forking.js';
export type { JoinKeys, JoinOptions, JoinRow, JoinRules } from './operators/joining.js';
export type { MergeCounts, MergeParameters } from './operators/merging.js';
export type { ListOptions } from './operators/reducers.js';
export type {
  PaddedPair,
  ZipLongestOptions,
  ZipOptions,
  ZipPaddedOptions,
} from './operators/zipping.js';
export { naturalOrder } from './order/natural-order.js';
export type { Order } from './order/ordering.js';
export { UnsortedInputError, type UnsortedInput } from './order/unsorted-input-error.js';
export {
  combinations,
  combinationsWithReplacement,
  powerset,
} from './sync/combinatorics/combinations.js';
export { permutations } from './sync/combinatorics/permutations.js';
export { product, productAll, type ProductOptions } from './sync/combinatorics/product.js';
export { chain, roundRobin, zip, zipAll, zipLongest, zipPadded } from './sync/combine.js';
export { compress, dedupe, filter, filterFalse, unique } from './sync/filter.js';
export { countBy, forEach, groupToMap, last, list } from './sync/finish.js';
export { reduce, size, string, sum, tuple } from './sync/finish.js';
export { iter, type Iter } from './sync/iter.js';
export { count, cycle, iterate, range, repeat } from './sync/make.js';
export {
  accumulate,
  enumerate,
  flatMap,
  flatten,
  intersperse,
  map,
  starMap,
  tap,
} from './sync/map.js';
export {
  joinSorted,
  mergeOrHandleSorted,
  mergeSorted,
  mergeSortedDescending,
} from './sync/merges.js';
export { collate, largest, max, min, reversed, smallest, sorted } from './sync/order.js';
export { all, any, find, first, nth } from './sync/search.js';
export { drop, dropWhile, slice, take, takeWhile } from './sync/slice.js';
export type { Sources, ValueOf, ValuesOf } from './sync/sources.js';
export { batched, borrow, groupBy, pairwise, partition, tee, windows } from './sync/split.js';
