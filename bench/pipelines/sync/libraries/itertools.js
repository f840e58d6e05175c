import { chunked, enumerate, find, flatmap, ifilter, imap } from 'itertools';
import { islice, izip, range, reduce, takewhile, uniqueEverseen } from 'itertools';
import * as f from '../callbacks.js';

export const total = (numbers) => reduce(imap(ifilter(numbers, f.isEven), f.triple), f.add, 0);
export const threeStages = (numbers) =>
  [...imap(ifilter(imap(numbers, f.addSeven), f.isLarge), f.triple)].length;
export const revenue = (orders) => reduce(imap(ifilter(orders, f.isPaid), f.totalOf), f.add, 0);
export const firstOfSet = (set, length) =>
  [...islice(ifilter(imap(set, f.triple), f.isEven), length / 2 - 1)].length;
export const perShop = (orders) => reduce(ifilter(orders.values(), f.isPaid), f.tally, new Map());
export const generated = (generate) =>
  reduce(ifilter(imap(generate(), f.lowBits), f.isLarge), f.larger, 0);

export function middle(generate, length) {
  let total = 0;
  for (const n of imap(takewhile(islice(generate(), 100, null), f.below(length - 1)), f.lowBits))
    total += n;
  return total;
}

export const sixStages = (length) =>
  reduce(
    islice(
      ifilter(
        imap(islice(ifilter(imap(range(length), f.addSeven), f.isNoThird), 10, null), f.lowBits),
        f.isEven,
      ),
      length,
    ),
    f.add,
    0,
  );
export const fractions = (floats) =>
  reduce(imap(ifilter(floats, f.isOverForty), f.addTax), f.add, 0);
export const flattened = (numbers) =>
  [...ifilter(flatmap(numbers, f.withNeighbours), f.isEven)].length;

export function numbered(names) {
  let total = 0;
  for (const n of imap(ifilter(enumerate(names), f.hasEvenIndex), f.lengthOfName)) total += n;
  return total;
}

export const products = (numbers) => reduce(imap(izip(numbers, numbers), f.multiply), f.add, 0);
export const distinctTotals = (orders) => [...uniqueEverseen(imap(orders, f.totalOf))].length;
export const batches = (numbers) =>
  reduce(imap(chunked(ifilter(numbers, f.isLarge), 16), f.firstOf), f.checksum, 0);
export const search = (orders, length) => find(imap(orders, f.idOf), f.equalTo(length - 1));

export function oneStage(numbers) {
  let total = 0;
  for (const n of imap(numbers, f.triple)) total += n;
  return total;
}

export function smallLists(lists) {
  let total = 0;
  for (const eight of lists) total += [...imap(ifilter(eight, f.isEven), f.triple)].length;
  return total;
}

export function smallSums(lists) {
  let total = 0;
  for (const eight of lists) total += reduce(ifilter(imap(eight, f.addSeven), f.isLarge), f.add, 0);
  return total;
}

export function smallSearches(lists) {
  let total = 0;
  for (const eight of lists) total += find(imap(islice(eight, 1, null), f.addSeven), f.isEven) ?? 0;
  return total;
}

export function smallFirsts(lists) {
  let total = 0;
  for (const eight of lists)
    total += find(imap(ifilter(eight, f.isLarge), f.triple), f.isEven) ?? 0;
  return total;
}

export function smallProducts(lists) {
  let total = 0;
  for (const eight of lists) total += reduce(imap(izip(eight, eight), f.multiply), f.add, 0);
  return total;
}

export function smallFlattened(lists) {
  let total = 0;
  for (const eight of lists) total += reduce(islice(flatmap(eight, f.withNeighbours), 5), f.add, 0);
  return total;
}
