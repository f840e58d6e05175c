import * as f from '../callbacks.js';

export const total = (numbers) => numbers.filter(f.isEven).map(f.triple).reduce(f.add, 0);
export const threeStages = (numbers) =>
  numbers.map(f.addSeven).filter(f.isLarge).map(f.triple).length;
export const revenue = (orders) => orders.filter(f.isPaid).map(f.totalOf).reduce(f.add, 0);
export const firstOfSet = (set, length) =>
  [...set]
    .map(f.triple)
    .filter(f.isEven)
    .slice(0, length / 2 - 1).length;
export const perShop = (orders) => [...orders.values()].filter(f.isPaid).reduce(f.tally, new Map());
export const generated = (generate) =>
  [...generate()].map(f.lowBits).filter(f.isLarge).reduce(f.larger, 0);
export const sixStages = (length) =>
  [...f.upTo(length)]
    .map(f.addSeven)
    .filter(f.isNoThird)
    .slice(10)
    .map(f.lowBits)
    .filter(f.isEven)
    .slice(0, length)
    .reduce(f.add, 0);
export const fractions = (floats) => floats.filter(f.isOverForty).map(f.addTax).reduce(f.add, 0);
export const flattened = (numbers) => numbers.flatMap(f.withNeighbours).filter(f.isEven).length;

export function numbered(names) {
  let total = 0;
  for (const n of names.map(f.withIndex).filter(f.hasEvenIndex).map(f.lengthOfName)) total += n;
  return total;
}

export const products = (numbers) =>
  numbers
    .map((n, index) => [n, numbers[index]])
    .map(f.multiply)
    .reduce(f.add, 0);
export const distinctTotals = (orders) => orders.map(f.totalOf).filter(f.isNew()).length;
export const search = (orders, length) => orders.map(f.idOf).find(f.equalTo(length - 1));

export function oneStage(numbers) {
  let total = 0;
  for (const n of numbers.map(f.triple)) total += n;
  return total;
}

export function smallLists(lists) {
  let total = 0;
  for (const eight of lists) total += eight.filter(f.isEven).map(f.triple).length;
  return total;
}

export function smallSums(lists) {
  let total = 0;
  for (const eight of lists) total += eight.map(f.addSeven).filter(f.isLarge).reduce(f.add, 0);
  return total;
}

export function smallSearches(lists) {
  let total = 0;
  for (const eight of lists) total += eight.slice(1).map(f.addSeven).find(f.isEven) ?? 0;
  return total;
}

export function smallFirsts(lists) {
  let total = 0;
  for (const eight of lists) total += eight.filter(f.isLarge).map(f.triple).find(f.isEven) ?? 0;
  return total;
}

export function smallProducts(lists) {
  let total = 0;
  for (const eight of lists)
    total += eight
      .map((n, index) => [n, eight[index]])
      .map(f.multiply)
      .reduce(f.add, 0);
  return total;
}

export function smallFlattened(lists) {
  let total = 0;
  for (const eight of lists) total += eight.flatMap(f.withNeighbours).slice(0, 5).reduce(f.add, 0);
  return total;
}
