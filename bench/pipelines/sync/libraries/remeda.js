import { chunk, drop, filter, find, flatMap, map } from 'remeda';
import { pipe, range, reduce, take, takeWhile, unique, zip } from 'remeda';
import * as f from '../callbacks.js';

export const total = (numbers) => pipe(numbers, filter(f.isEven), map(f.triple), reduce(f.add, 0));
export const threeStages = (numbers) =>
  pipe(numbers, map(f.addSeven), filter(f.isLarge), map(f.triple)).length;
export const revenue = (orders) => pipe(orders, filter(f.isPaid), map(f.totalOf), reduce(f.add, 0));
export const firstOfSet = (set, length) =>
  pipe([...set], map(f.triple), filter(f.isEven), take(length / 2 - 1)).length;
export const perShop = (orders) =>
  pipe([...orders.values()], filter(f.isPaid), reduce(f.tally, new Map()));
export const generated = (generate) =>
  pipe([...generate()], map(f.lowBits), filter(f.isLarge), reduce(f.larger, 0));

export function middle(generate, length) {
  let total = 0;
  for (const n of pipe([...generate()], drop(100), takeWhile(f.below(length - 1)), map(f.lowBits)))
    total += n;
  return total;
}

export const sixStages = (length) =>
  pipe(
    range(0, length),
    map(f.addSeven),
    filter(f.isNoThird),
    drop(10),
    map(f.lowBits),
    filter(f.isEven),
    take(length),
    reduce(f.add, 0),
  );
export const fractions = (floats) =>
  pipe([...floats], filter(f.isOverForty), map(f.addTax), reduce(f.add, 0));
export const flattened = (numbers) =>
  pipe(numbers, flatMap(f.withNeighbours), filter(f.isEven)).length;

export function numbered(names) {
  let total = 0;
  for (const n of pipe(names, map(f.withIndex), filter(f.hasEvenIndex), map(f.lengthOfName)))
    total += n;
  return total;
}

export const products = (numbers) => pipe(numbers, zip(numbers), map(f.multiply), reduce(f.add, 0));
export const distinctTotals = (orders) => pipe(orders, map(f.totalOf), unique()).length;
export const batches = (numbers) =>
  pipe(numbers, filter(f.isLarge), chunk(16), map(f.firstOf), reduce(f.checksum, 0));
export const search = (orders, length) => pipe(orders, map(f.idOf), find(f.equalTo(length - 1)));

export function oneStage(numbers) {
  let total = 0;
  for (const n of pipe(numbers, map(f.triple))) total += n;
  return total;
}

export function smallLists(lists) {
  let total = 0;
  for (const eight of lists) total += pipe(eight, filter(f.isEven), map(f.triple)).length;
  return total;
}

export function smallSums(lists) {
  let total = 0;
  for (const eight of lists)
    total += pipe(eight, map(f.addSeven), filter(f.isLarge), reduce(f.add, 0));
  return total;
}

export function smallSearches(lists) {
  let total = 0;
  for (const eight of lists) total += pipe(eight, drop(1), map(f.addSeven), find(f.isEven)) ?? 0;
  return total;
}

export function smallFirsts(lists) {
  let total = 0;
  for (const eight of lists)
    total += pipe(eight, filter(f.isLarge), map(f.triple), find(f.isEven)) ?? 0;
  return total;
}

export function smallProducts(lists) {
  let total = 0;
  for (const eight of lists) total += pipe(eight, zip(eight), map(f.multiply), reduce(f.add, 0));
  return total;
}

export function smallFlattened(lists) {
  let total = 0;
  for (const eight of lists)
    total += pipe(eight, flatMap(f.withNeighbours), take(5), reduce(f.add, 0));
  return total;
}
