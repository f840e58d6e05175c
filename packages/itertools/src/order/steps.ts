import { checkOptions } from '#internal/arguments';
import { isWait, WAIT, type AsyncSource } from '#internal/async';
import { DONE } from '#internal/sync';
import { checkLimit } from '../runtime/arguments.js';
import { keyCallback } from '../runtime/callbacks.js';
import { isNoValue } from '../runtime/host.js';
import type { Host, Pulled, Stepper } from '../runtime/host.js';
import { gather, popping, prepared, type Preparation } from '../runtime/preparation.js';
import { Heap } from './heap.js';
import { ORDER_OPTIONS, Ordering, type AsyncOrder, type Entry } from './ordering.js';

export function reversedStep<T>(host: Host, source: AsyncSource<T>): Stepper<T> {
  const { room } = host;
  const input = host.open(source);
  return prepared(
    gather(() => room.add(input.pull())),
    (values) => popping(room, values),
  );
}

/** Gives the `count` values at one end of an order, the outermost first. Equal values keep their order. */
export function sortedStep<T, K>(
  host: Host,
  source: AsyncSource<T>,
  end: 'smallest' | 'largest',
  count: number,
  order: AsyncOrder<T, K> = {},
): Stepper<T> {
  const input = host.open(source);
  checkLimit(host.caller, 'count', count);
  checkOptions(host.caller, order, ORDER_OPTIONS);
  const ordering = new Ordering(host, order, end === 'largest');
  const next = ordering.entries(input, keyCallback(host, order.key));
  const best = count === 1 ? bestOne(next, ordering) : bestFromLastToFirst(next, count, ordering);
  return prepared(best, (values) => popping(host.room, values));
}

/** One value, as for `min` and `max`, needs no heap. */
function* bestOne<T, K>(next: () => Pulled<Entry<T, K>>, ordering: Ordering<K>): Preparation<T[]> {
  let best: Entry<T, K> | undefined;
  for (;;) {
    let entry, order;
    while (isWait((entry = next()))) yield WAIT;
    if (entry === DONE) return best === undefined ? [] : [best.value];
    best ??= entry;
    if (entry === best) continue;
    while (isWait((order = ordering.compare(entry.rank, best.rank)))) yield WAIT;
    const loser = order < 0 ? best : entry;
    if (order < 0) best = entry;
    ordering.room.remove(loser.value);
  }
}

function* bestFromLastToFirst<T, K>(
  next: () => Pulled<Entry<T, K>>,
  count: number,
  ordering: Ordering<K>,
): Preparation<T[]> {
  const best = yield* gather(next, count);
  const worstFirst = new Heap(best, (a, b) => ordering.precedes(b.rank, a.rank, b.index < a.index));
  if (best.length === count && count > 0) yield* displace(worstFirst, next, ordering);
  if (ordering.canWait) return yield* empty(worstFirst);
  // The native sort is faster than the heap, but cannot wait.
  best.sort((a, b) => (ordering.compare(a.rank, b.rank) as number) || a.index - b.index);
  return best.map(({ value }) => value).reverse();
}

/** Reads the rest of the source, each value taking the place of the worst so far if it is better. */
function* displace<T, K>(
  worstFirst: Heap<Entry<T, K>>,
  next: () => Pulled<Entry<T, K>>,
  ordering: Ordering<K>,
): Preparation<void> {
  for (;;) {
    let entry, worst, isBetter;
    while (isWait((entry = next()))) yield WAIT;
    if (entry === DONE) return;
    while (isNoValue((worst = worstFirst.top()))) yield WAIT;
    while (isWait((isBetter = ordering.precedes(entry.rank, worst.rank, false)))) yield WAIT;
    if (isBetter) worstFirst.replaceTop(entry);
    ordering.room.remove((isBetter ? worst : entry).value);
  }
}

function empty<T, K>(heap: Heap<Entry<T, K>>): Preparation<T[]> {
  return gather(() => {
    const entry = heap.top();
    if (isNoValue(entry)) return entry;
    heap.removeTop();
    return entry.value;
  });
}
