import { distinct, filter, first, flatMap, map, page } from 'iter-ops';
import { pipeSync, reduce, skip, take, takeWhile, toArray, zip } from 'iter-ops';
import * as f from '../callbacks.js';

export const total = (numbers) =>
  pipeSync(numbers, filter(f.isEven), map(f.triple), reduce(f.add, 0)).first;
export const threeStages = (numbers) =>
  pipeSync(numbers, map(f.addSeven), filter(f.isLarge), map(f.triple), toArray()).first.length;
export const revenue = (orders) =>
  pipeSync(orders, filter(f.isPaid), map(f.totalOf), reduce(f.add, 0)).first;
export const firstOfSet = (set, length) =>
  pipeSync(set, map(f.triple), filter(f.isEven), take(length / 2 - 1), toArray()).first.length;
export const perShop = (orders) =>
  pipeSync(orders.values(), filter(f.isPaid), reduce(f.tally, new Map())).first;
export const generated = (generate) =>
  pipeSync(generate(), map(f.lowBits), filter(f.isLarge), reduce(f.larger, 0)).first;

export function middle(generate, length) {
  let total = 0;
  for (const n of pipeSync(generate(), skip(100), takeWhile(f.below(length - 1)), map(f.lowBits)))
    total += n;
  return total;
}

export const sixStages = (length) =>
  pipeSync(
    f.upTo(length),
    map(f.addSeven),
    filter(f.isNoThird),
    skip(10),
    map(f.lowBits),
    filter(f.isEven),
    take(length),
    reduce(f.add, 0),
  ).first;
export const fractions = (floats) =>
  pipeSync(floats, filter(f.isOverForty), map(f.addTax), reduce(f.add, 0)).first;
export const flattened = (numbers) =>
  pipeSync(numbers, flatMap(f.withNeighbours), filter(f.isEven), toArray()).first.length;

export function numbered(names) {
  let total = 0;
  for (const n of pipeSync(names, map(f.withIndex), filter(f.hasEvenIndex), map(f.lengthOfName)))
    total += n;
  return total;
}

export const products = (numbers) =>
  pipeSync(numbers, zip(numbers), map(f.multiply), reduce(f.add, 0)).first;
export const distinctTotals = (orders) =>
  pipeSync(orders, map(f.totalOf), distinct(), toArray()).first.length;
export const batches = (numbers) =>
  pipeSync(numbers, filter(f.isLarge), page(16), map(f.firstOf), reduce(f.checksum, 0)).first;
export const search = (orders, length) =>
  pipeSync(orders, map(f.idOf), first(f.equalTo(length - 1))).first;

export function oneStage(numbers) {
  let total = 0;
  for (const n of pipeSync(numbers, map(f.triple))) total += n;
  return total;
}

export function smallLists(lists) {
  let total = 0;
  for (const eight of lists)
    total += pipeSync(eight, filter(f.isEven), map(f.triple), toArray()).first.length;
  return total;
}

export function smallSums(lists) {
  let total = 0;
  for (const eight of lists)
    total += pipeSync(eight, map(f.addSeven), filter(f.isLarge), reduce(f.add, 0)).first;
  return total;
}

export function smallSearches(lists) {
  let total = 0;
  for (const eight of lists)
    total += pipeSync(eight, skip(1), map(f.addSeven), first(f.isEven)).first ?? 0;
  return total;
}

export function smallFirsts(lists) {
  let total = 0;
  for (const eight of lists)
    total += pipeSync(eight, filter(f.isLarge), map(f.triple), first(f.isEven)).first ?? 0;
  return total;
}

export function smallProducts(lists) {
  let total = 0;
  for (const eight of lists)
    total += pipeSync(eight, zip(eight), map(f.multiply), reduce(f.add, 0)).first;
  return total;
}

export function smallFlattened(lists) {
  let total = 0;
  for (const eight of lists)
    total += pipeSync(eight, flatMap(f.withNeighbours), take(5), reduce(f.add, 0)).first;
  return total;
}
