import { iterate, zip } from 'iterare';
import * as f from '../callbacks.js';

export const total = (numbers) => iterate(numbers).filter(f.isEven).map(f.triple).reduce(f.add, 0);
export const threeStages = (numbers) =>
  iterate(numbers).map(f.addSeven).filter(f.isLarge).map(f.triple).toArray().length;
export const revenue = (orders) => iterate(orders).filter(f.isPaid).map(f.totalOf).reduce(f.add, 0);
export const firstOfSet = (set, length) =>
  iterate(set)
    .map(f.triple)
    .filter(f.isEven)
    .take(length / 2 - 1)
    .toArray().length;
export const perShop = (orders) =>
  iterate(orders.values()).filter(f.isPaid).reduce(f.tally, new Map());
export const generated = (generate) =>
  iterate(generate()).map(f.lowBits).filter(f.isLarge).reduce(f.larger, 0);
export const sixStages = (length) =>
  iterate(f.upTo(length))
    .map(f.addSeven)
    .filter(f.isNoThird)
    .drop(10)
    .map(f.lowBits)
    .filter(f.isEven)
    .take(length)
    .reduce(f.add, 0);
export const fractions = (floats) =>
  iterate(floats).filter(f.isOverForty).map(f.addTax).reduce(f.add, 0);
export const flattened = (numbers) =>
  iterate(numbers).map(f.withNeighbours).flatten().filter(f.isEven).toArray().length;

export function numbered(names) {
  let total = 0;
  for (const n of iterate(names.entries()).filter(f.hasEvenIndex).map(f.lengthOfName)) total += n;
  return total;
}

export const products = (numbers) => zip(numbers, numbers).map(f.multiply).reduce(f.add, 0);
export const distinctTotals = (orders) =>
  iterate(orders).map(f.totalOf).filter(f.isNew()).toArray().length;
export const search = (orders, length) =>
  iterate(orders)
    .map(f.idOf)
    .find(f.equalTo(length - 1));

export function oneStage(numbers) {
  let total = 0;
  for (const n of iterate(numbers).map(f.triple)) total += n;
  return total;
}

export function smallLists(lists) {
  let total = 0;
  for (const eight of lists)
    total += iterate(eight).filter(f.isEven).map(f.triple).toArray().length;
  return total;
}

export function smallSums(lists) {
  let total = 0;
  for (const eight of lists)
    total += iterate(eight).map(f.addSeven).filter(f.isLarge).reduce(f.add, 0);
  return total;
}

export function smallSearches(lists) {
  let total = 0;
  for (const eight of lists) total += iterate(eight).drop(1).map(f.addSeven).find(f.isEven) ?? 0;
  return total;
}

export function smallFirsts(lists) {
  let total = 0;
  for (const eight of lists)
    total += iterate(eight).filter(f.isLarge).map(f.triple).find(f.isEven) ?? 0;
  return total;
}

export function smallProducts(lists) {
  let total = 0;
  for (const eight of lists) total += zip(eight, eight).map(f.multiply).reduce(f.add, 0);
  return total;
}

export function smallFlattened(lists) {
  let total = 0;
  for (const eight of lists)
    total += iterate(eight).map(f.withNeighbours).flatten().take(5).reduce(f.add, 0);
  return total;
}
