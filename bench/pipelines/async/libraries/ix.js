import { find, from, reduce, sum, toArray, zip } from 'ix/asynciterable';
import { buffer, concatMap, filter, map } from 'ix/asynciterable/operators';
import { skip, take, takeWhile } from 'ix/asynciterable/operators';
import * as f from '../callbacks.js';

const pipe = (source, ...operators) => from(source).pipe(...operators);

export const oneStage = (open) => f.addUp(pipe(open(), map(f.triple)));
export const twoStages = (open) => f.addUp(pipe(open(), filter(f.isEven), map(f.triple)));
export const total = (open) =>
  reduce(pipe(open(), map(f.addSeven), filter(f.isLarge)), { callback: f.add, seed: 0 });
export const middle = (open) =>
  toArray(pipe(open(), skip(100), takeWhile(f.below(2000)), map(f.triple)));
export const sixStages = (open, length) =>
  sum(
    pipe(
      open(),
      map(f.addSeven),
      filter(f.isNoThird),
      skip(10),
      map(f.lowBits),
      filter(f.isEven),
      take(length),
    ),
  );
export const numbered = (open) =>
  f.addUp(pipe(open(), map(f.withIndex), filter(f.hasEvenIndex), map(f.multiply)));
export const products = (open) => sum(pipe(zip(open(), open()), map(f.multiply)));
export const batches = (open) => sum(pipe(open(), filter(f.isLarge), buffer(16), map(f.firstOf)));
export const flattened = (open) =>
  toArray(pipe(open(), concatMap(f.withNeighbours), filter(f.isEven)));
export const awaited = (open) => toArray(pipe(open(), map(f.tripleLater), filter(f.isEvenLater)));
export const awaitedOnce = (open) => f.addUp(pipe(open(), map(f.tripleLater)));
// Its `distinct` takes quadratic time, so it sits that shape out.
export const search = (open, length) =>
  find(pipe(open(), map(f.idOf)), { predicate: f.equalTo(length - 1) });
export const revenue = (open) => sum(pipe(open(), filter(f.isPaid), map(f.totalOf)));
export const streamed = oneStage;
export const pagedTotals = (open) =>
  f.addUp(pipe(open(), concatMap(f.itemsOf), filter(f.isPaid), map(f.totalOf)));
export const perShop = (open) =>
  reduce(pipe(open(), filter(f.isPaid)), { callback: f.tally, seed: new Map() });
export const selectedTotals = (open) => f.addUp(pipe(open(), map(f.totalOf)));

export async function smallLists(open) {
  let total = 0;
  for (const eight of open())
    total += (await toArray(pipe(eight, filter(f.isEven), map(f.triple)))).length;
  return total;
}
