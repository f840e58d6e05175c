import _ from 'lodash';
import * as f from '../callbacks.js';

export const total = (numbers) => _(numbers).filter(f.isEven).map(f.triple).reduce(f.add, 0);
export const threeStages = (numbers) =>
  _(numbers).map(f.addSeven).filter(f.isLarge).map(f.triple).value().length;
export const revenue = (orders) => _(orders).filter(f.isPaid).map(f.totalOf).reduce(f.add, 0);
export const firstOfSet = (set, length) =>
  _([...set])
    .map(f.triple)
    .filter(f.isEven)
    .take(length / 2 - 1)
    .value().length;
export const perShop = (orders) =>
  _([...orders.values()])
    .filter(f.isPaid)
    .reduce(f.tally, new Map());
export const generated = (generate) =>
  _([...generate()])
    .map(f.lowBits)
    .filter(f.isLarge)
    .reduce(f.larger, 0);

export function middle(generate, length) {
  let total = 0;
  for (const n of _([...generate()])
    .drop(100)
    .takeWhile(f.below(length - 1))
    .map(f.lowBits)
    .value())
    total += n;
  return total;
}

export const sixStages = (length) =>
  _(_.range(length))
    .map(f.addSeven)
    .filter(f.isNoThird)
    .drop(10)
    .map(f.lowBits)
    .filter(f.isEven)
    .take(length)
    .reduce(f.add, 0);
export const fractions = (floats) => _(floats).filter(f.isOverForty).map(f.addTax).reduce(f.add, 0);
export const flattened = (numbers) =>
  _(numbers).flatMap(f.withNeighbours).filter(f.isEven).value().length;

export function numbered(names) {
  let total = 0;
  for (const n of _(names).map(f.withIndex).filter(f.hasEvenIndex).map(f.lengthOfName).value())
    total += n;
  return total;
}

export const products = (numbers) => _(numbers).zip(numbers).map(f.multiply).sum();
export const distinctTotals = (orders) => _(orders).map(f.totalOf).uniq().value().length;
export const batches = (numbers) =>
  _(numbers).filter(f.isLarge).chunk(16).map(f.firstOf).reduce(f.checksum, 0);
export const search = (orders, length) =>
  _(orders)
    .map(f.idOf)
    .find(f.equalTo(length - 1));

export function oneStage(numbers) {
  let total = 0;
  for (const n of _(numbers).map(f.triple).value()) total += n;
  return total;
}

export function smallLists(lists) {
  let total = 0;
  for (const eight of lists) total += _(eight).filter(f.isEven).map(f.triple).value().length;
  return total;
}

export function smallSums(lists) {
  let total = 0;
  for (const eight of lists) total += _(eight).map(f.addSeven).filter(f.isLarge).reduce(f.add, 0);
  return total;
}

export function smallSearches(lists) {
  let total = 0;
  for (const eight of lists) total += _(eight).drop(1).map(f.addSeven).find(f.isEven) ?? 0;
  return total;
}

export function smallFirsts(lists) {
  let total = 0;
  for (const eight of lists) total += _(eight).filter(f.isLarge).map(f.triple).find(f.isEven) ?? 0;
  return total;
}

export function smallProducts(lists) {
  let total = 0;
  for (const eight of lists) total += _(eight).zip(eight).map(f.multiply).sum();
  return total;
}

export function smallFlattened(lists) {
  let total = 0;
  for (const eight of lists) total += _(eight).flatMap(f.withNeighbours).take(5).sum();
  return total;
}
