import { drop, filter, find, iter, list, map, range, sum, takeWhile, zip } from '@x/itertools';
import * as f from '../callbacks.js';

export const total = (numbers) => iter(numbers).filter(f.isEven).map(f.triple).reduce(f.add, 0);
export const threeStages = (numbers) =>
  list(map(filter(map(numbers, f.addSeven), f.isLarge), f.triple)).length;
export const revenue = (orders) => sum(map(filter(orders, f.isPaid), f.totalOf));
export const firstOfSet = (set, length) =>
  iter(set)
    .map(f.triple)
    .filter(f.isEven)
    .take(length / 2 - 1)
    .toArray().length;
export const perShop = (orders) => iter(orders.values()).filter(f.isPaid).countBy(f.shopOf);
export const generated = (generate) =>
  iter(generate()).map(f.lowBits).filter(f.isLarge).reduce(f.larger, 0);

export function middle(generate, length) {
  let total = 0;
  for (const n of map(takeWhile(drop(generate(), 100), f.below(length - 1)), f.lowBits)) total += n;
  return total;
}

export const sixStages = (length) =>
  iter(range(length))
    .map(f.addSeven)
    .filter(f.isNoThird)
    .drop(10)
    .map(f.lowBits)
    .filter(f.isEven)
    .take(length)
    .sum();
export const fractions = (floats) => iter(floats).filter(f.isOverForty).map(f.addTax).sum();
export const flattened = (numbers) =>
  iter(numbers).flatMap(f.withNeighbours).filter(f.isEven).toArray().length;

export function numbered(names) {
  let total = 0;
  for (const n of iter(names).enumerate().filter(f.hasEvenIndex).map(f.lengthOfName)) total += n;
  return total;
}

export const products = (numbers) => sum(map(zip(numbers, numbers), f.multiply));
export const distinctTotals = (orders) => iter(orders).map(f.totalOf).unique().toArray().length;
export const batches = (numbers) =>
  iter(numbers).filter(f.isLarge).batched(16).map(f.firstOf).reduce(f.checksum, 0);
export const search = (orders, length) => find(map(orders, f.idOf), f.equalTo(length - 1));

export function oneStage(numbers) {
  let total = 0;
  for (const n of iter(numbers).map(f.triple)) total += n;
  return total;
}

export function smallLists(lists) {
  let total = 0;
  for (const eight of lists) total += iter(eight).filter(f.isEven).map(f.triple).toArray().length;
  return total;
}

export function smallSums(lists) {
  let total = 0;
  for (const eight of lists) total += sum(filter(map(eight, f.addSeven), f.isLarge));
  return total;
}

export function smallSearches(lists) {
  let total = 0;
  for (const eight of lists) total += iter(eight).drop(1).map(f.addSeven).find(f.isEven) ?? 0;
  return total;
}

export function smallFirsts(lists) {
  let total = 0;
  for (const eight of lists) total += find(map(filter(eight, f.isLarge), f.triple), f.isEven) ?? 0;
  return total;
}

export function smallProducts(lists) {
  let total = 0;
  for (const eight of lists) total += sum(map(zip(eight, eight), f.multiply));
  return total;
}

export function smallFlattened(lists) {
  let total = 0;
  for (const eight of lists) total += iter(eight).flatMap(f.withNeighbours).take(5).sum();
  return total;
}
