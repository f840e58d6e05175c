import { aiter, drop, enumerate, filter, find, list } from '@x/itertools/async';
import { map, mapConcurrent, sum, takeWhile, zip } from '@x/itertools/async';
import * as f from '../callbacks.js';

export const oneStage = (open) => f.addUp(aiter(open()).map(f.triple));
export const twoStages = (open) => f.addUp(aiter(open()).filter(f.isEven).map(f.triple));
export const total = (open) => aiter(open()).map(f.addSeven).filter(f.isLarge).reduce(f.add, 0);
export const middle = (open) => list(map(takeWhile(drop(open(), 100), f.below(2000)), f.triple));
export const sixStages = (open, length) =>
  aiter(open())
    .map(f.addSeven)
    .filter(f.isNoThird)
    .drop(10)
    .map(f.lowBits)
    .filter(f.isEven)
    .take(length)
    .sum();
export const numbered = (open) =>
  f.addUp(map(filter(enumerate(open()), f.hasEvenIndex), f.multiply));
export const products = (open) => sum(map(zip(open(), open()), f.multiply));
export const batches = (open) =>
  aiter(open()).filter(f.isLarge).batched(16).map(f.firstOf).reduce(f.add, 0);
export const flattened = (open) =>
  aiter(open()).flatMap(f.withNeighbours).filter(f.isEven).toArray();
export const awaited = (open) => aiter(open()).map(f.tripleLater).filter(f.isEvenLater).toArray();
export const awaitedOnce = (open) => f.addUp(map(open(), f.tripleLater));
export const overlapped = (open) =>
  aiter(open()).mapConcurrent(f.lookUp, { concurrency: 8 }).toArray();
export const overlappedArray = (open) => list(mapConcurrent(open(), f.lookUp, { concurrency: 8 }));
export const distinctTotals = (open) => aiter(open()).map(f.totalOf).unique().toArray();
export const search = (open, length) => find(map(open(), f.idOf), f.equalTo(length - 1));
export const revenue = (open) => aiter(open()).filter(f.isPaid).map(f.totalOf).sum();
export const streamed = oneStage;
export const pagedTotals = (open) =>
  f.addUp(aiter(open()).flatMap(f.itemsOf).filter(f.isPaid).map(f.totalOf));
export const perShop = (open) => aiter(open()).filter(f.isPaid).countBy(f.shopOf);
export const selectedTotals = (open) => f.addUp(aiter(open()).map(f.totalOf));

export async function smallLists(open) {
  let total = 0;
  for (const eight of open())
    total += (await aiter(eight).filter(f.isEven).map(f.triple).toArray()).length;
  return total;
}
