import { distinct, filter, first, flatMap, map, page, pipeAsync as pipe } from 'iter-ops';
import { reduce, skip, take, takeWhile, toArray, wait, zip } from 'iter-ops';
import * as f from '../callbacks.js';

export const oneStage = (open) => f.addUp(pipe(open(), map(f.triple)));
export const twoStages = (open) => f.addUp(pipe(open(), filter(f.isEven), map(f.triple)));
export const total = (open) =>
  pipe(open(), map(f.addSeven), filter(f.isLarge), reduce(f.add, 0)).first;
export const middle = (open) =>
  pipe(open(), skip(100), takeWhile(f.below(2000)), map(f.triple), toArray()).first;
export const sixStages = (open, length) =>
  pipe(
    open(),
    map(f.addSeven),
    filter(f.isNoThird),
    skip(10),
    map(f.lowBits),
    filter(f.isEven),
    take(length),
    reduce(f.add, 0),
  ).first;
export const numbered = (open) =>
  f.addUp(pipe(open(), map(f.withIndex), filter(f.hasEvenIndex), map(f.multiply)));
export const products = (open) =>
  pipe(open(), zip(open()), map(f.multiply), reduce(f.add, 0)).first;
export const batches = (open) =>
  pipe(open(), filter(f.isLarge), page(16), map(f.firstOf), reduce(f.add, 0)).first;
export const flattened = (open) =>
  pipe(open(), flatMap(f.withNeighbours), filter(f.isEven), toArray()).first;
export const awaited = (open) =>
  pipe(open(), map(f.tripleLater), wait(), filter(f.isEvenLater), toArray()).first;
export const awaitedOnce = (open) => f.addUp(pipe(open(), map(f.tripleLater), wait()));
export const distinctTotals = (open) => pipe(open(), map(f.totalOf), distinct(), toArray()).first;
export const search = (open, length) =>
  pipe(open(), map(f.idOf), first(f.equalTo(length - 1))).first;
export const revenue = (open) =>
  pipe(open(), filter(f.isPaid), map(f.totalOf), reduce(f.add, 0)).first;
export const streamed = oneStage;
export const pagedTotals = (open) =>
  f.addUp(pipe(open(), flatMap(f.itemsOf), filter(f.isPaid), map(f.totalOf)));
export const perShop = (open) => pipe(open(), filter(f.isPaid), reduce(f.tally, new Map())).first;
export const selectedTotals = (open) => f.addUp(pipe(open(), map(f.totalOf)));

export async function smallLists(open) {
  let total = 0;
  for (const eight of open())
    total += (await pipe(eight, filter(f.isEven), map(f.triple), toArray()).first).length;
  return total;
}
