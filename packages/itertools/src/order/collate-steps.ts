import { WAIT } from '#internal/async';
import { DONE } from '#internal/sync';
import { openAll, splitOptions } from '../runtime/arguments.js';
import { keyCallback } from '../runtime/callbacks.js';
import { isNoValue, type Host, type Stepper } from '../runtime/host.js';
import { awaited, prepared, type Preparation } from '../runtime/preparation.js';
import { Heap } from './heap.js';
import { ORDER_OPTIONS, Ordering, type AsyncOrder, type Entry } from './ordering.js';
import { SortedReader } from './sorted-reader.js';

type Reader = SortedReader<unknown, unknown, number>;

export function collateStep(host: Host, parameters: readonly unknown[]): Stepper<unknown> {
  const [sources, order] = splitOptions<AsyncOrder<unknown>>(host, parameters, ORDER_OPTIONS);
  const inputs = openAll(host, sources);
  const ordering = new Ordering(host, order);
  const keyOf = keyCallback(host, order.key);
  const readers = inputs.map((input, index) => new SortedReader(index, input, keyOf, ordering));
  return prepared(thoseWithValues(readers), (started) =>
    smallestFirst(new Heap(started, (a, b) => ordering.precedes(a.rank, b.rank, a.side < b.side))),
  );
}

function* thoseWithValues(readers: readonly Reader[]): Preparation<Reader[]> {
  const started = [];
  for (const reader of readers) {
    if ((yield* awaited(() => reader.peek())) !== DONE) started.push(reader);
  }
  return started;
}

function smallestFirst(heap: Heap<Reader>): Stepper<unknown> {
  /** The reader that gave the last value. Its next one is not pulled before it is needed. */
  let spent: Reader | undefined;
  return () => {
    if (spent !== undefined) {
      const entry = spent.peek();
      if (entry === WAIT) return WAIT;
      if (entry === DONE) heap.removeTop();
      else heap.replaceTop(spent);
      spent = undefined;
    }
    const reader = heap.top();
    if (isNoValue(reader)) return reader;
    const { value } = reader.peek() as Entry<unknown, unknown>;
    reader.advance();
    spent = reader;
    return value;
  };
}
