import {
  asyncDistinct as distinct,
  asyncDrop as drop,
  asyncEnumerate as enumerate,
} from 'iter-tools';
import { asyncFilter as filter, asyncFind as find, asyncFlatMap as flatMap } from 'iter-tools';
import { asyncMap as map, asyncReduce as reduce, asyncTake as take } from 'iter-tools';
import { asyncTakeWhile as takeWhile, asyncToArray as toArray, asyncZip as zip } from 'iter-tools';
import { asyncBatch as batch, execPipe as pipe } from 'iter-tools';
import * as f from '../callbacks.js';

export const oneStage = (open) => f.addUp(map(f.triple, open()));
export const twoStages = (open) => f.addUp(map(f.triple, filter(f.isEven, open())));
export const total = (open) => pipe(open(), map(f.addSeven), filter(f.isLarge), reduce(0, f.add));
export const middle = (open) =>
  pipe(open(), drop(100), takeWhile(f.below(2000)), map(f.triple), toArray);
export const sixStages = (open, length) =>
  pipe(
    open(),
    map(f.addSeven),
    filter(f.isNoThird),
    drop(10),
    map(f.lowBits),
    filter(f.isEven),
    take(length),
    reduce(0, f.add),
  );
export const numbered = (open) =>
  f.addUp(map(f.multiply, filter(f.hasEvenIndex, enumerate(open()))));
export const products = (open) => reduce(0, f.add, map(f.multiply, zip(open(), open())));
export const batches = (open) =>
  pipe(
    open(),
    filter(f.isLarge),
    batch(16),
    map((values) => toArray(values)),
    map(f.firstOf),
    reduce(0, f.add),
  );
export const flattened = (open) =>
  pipe(open(), flatMap(f.withNeighbours), filter(f.isEven), toArray);
export const awaited = (open) => pipe(open(), map(f.tripleLater), filter(f.isEvenLater), toArray);
export const awaitedOnce = (open) => f.addUp(map(f.tripleLater, open()));
export const distinctTotals = (open) => toArray(distinct(map(f.totalOf, open())));
export const search = (open, length) => find(f.equalTo(length - 1), map(f.idOf, open()));
export const revenue = (open) => pipe(open(), filter(f.isPaid), map(f.totalOf), reduce(0, f.add));
export const streamed = oneStage;
export const pagedTotals = (open) =>
  f.addUp(pipe(open(), flatMap(f.itemsOf), filter(f.isPaid), map(f.totalOf)));
export const perShop = (open) => reduce(new Map(), f.tally, filter(f.isPaid, open()));
export const selectedTotals = (open) => f.addUp(map(f.totalOf, open()));

export async function smallLists(open) {
  let total = 0;
  for (const eight of open())
    total += (await toArray(map(f.triple, filter(f.isEven, eight)))).length;
  return total;
}
