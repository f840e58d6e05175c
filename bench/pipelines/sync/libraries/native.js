import * as f from '../callbacks.js';

export const total = (numbers) => numbers.values().filter(f.isEven).map(f.triple).reduce(f.add, 0);
export const threeStages = (numbers) =>
  numbers.values().map(f.addSeven).filter(f.isLarge).map(f.triple).toArray().length;
export const revenue = (orders) => orders.values().filter(f.isPaid).map(f.totalOf).reduce(f.add, 0);
export const firstOfSet = (set, length) =>
  set
    .values()
    .map(f.triple)
    .filter(f.isEven)
    .take(length / 2 - 1)
    .toArray().length;
export const perShop = (orders) => orders.values().filter(f.isPaid).reduce(f.tally, new Map());
export const generated = (generate) =>
  generate().map(f.lowBits).filter(f.isLarge).reduce(f.larger, 0);
export const sixStages = (length) =>
  f
    .upTo(length)
    .map(f.addSeven)
    .filter(f.isNoThird)
    .drop(10)
    .map(f.lowBits)
    .filter(f.isEven)
    .take(length)
    .reduce(f.add, 0);
export const fractions = (floats) =>
  floats.values().filter(f.isOverForty).map(f.addTax).reduce(f.add, 0);
export const flattened = (numbers) =>
  numbers.values().flatMap(f.withNeighbours).filter(f.isEven).toArray().length;

export function numbered(names) {
  let total = 0;
  for (const n of names.entries().filter(f.hasEvenIndex).map(f.lengthOfName)) total += n;
  return total;
}

export const distinctTotals = (orders) =>
  orders.values().map(f.totalOf).filter(f.isNew()).toArray().length;
export const search = (orders, length) =>
  orders
    .values()
    .map(f.idOf)
    .find(f.equalTo(length - 1));

export function oneStage(numbers) {
  let total = 0;
  for (const n of numbers.values().map(f.triple)) total += n;
  return total;
}

export function smallLists(lists) {
  let total = 0;
  for (const eight of lists)
    total += eight.values().filter(f.isEven).map(f.triple).toArray().length;
  return total;
}

export function smallSums(lists) {
  let total = 0;
  for (const eight of lists)
    total += eight.values().map(f.addSeven).filter(f.isLarge).reduce(f.add, 0);
  return total;
}

export function smallSearches(lists) {
  let total = 0;
  for (const eight of lists) total += eight.values().drop(1).map(f.addSeven).find(f.isEven) ?? 0;
  return total;
}

export function smallFirsts(lists) {
  let total = 0;
  for (const eight of lists)
    total += eight.values().filter(f.isLarge).map(f.triple).find(f.isEven) ?? 0;
  return total;
}

export function smallFlattened(lists) {
  let total = 0;
  for (const eight of lists)
    total += eight.values().flatMap(f.withNeighbours).take(5).reduce(f.add, 0);
  return total;
}
