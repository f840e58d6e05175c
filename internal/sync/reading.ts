import { advance, type Collector } from './loop.js';
import { DONE } from './protocol.js';
import { OriginKind, type Stage } from './stage.js';

/** Is `advance` for one value, but small enough to be inlined, which pays for a bare array. */
export function pull<T>(stage: Stage<T>): T | typeof DONE {
  if (stage.kind !== OriginKind.Array) return advance(stage);
  const array = stage.values as T[];
  if (stage.index < array.length) return array[stage.index++] as T;
  stage.kind = OriginKind.Ended;
  stage.values = stage.top = undefined;
  return DONE;
}

/** Reads what is left of a stage into a new array. At a positive `limit` it stops, and leaves the stage open. */
export function collect<T>(stage: Stage<T>, limit = 0): T[] {
  const values: T[] = [];
  advance(stage, values, limit);
  return values;
}

type FoldReducer<T, A> = (accumulator: A, value: T, index: number) => A;

class FoldCollector<T, A> implements Collector<T> {
  // Declared only, since a field that began as `undefined` would have to box each fraction.
  declare accumulator: A;
  declare private readonly reducer: FoldReducer<T, A>;

  constructor(reducer: FoldReducer<T, A>, initial: A) {
    this.accumulator = initial;
    this.reducer = reducer;
  }

  add(value: T, index: number): void {
    const { reducer } = this;
    this.accumulator = reducer(this.accumulator, value, index);
  }
}

/** Folds what is left of a stage. */
export function fold<T, A>(stage: Stage<T>, reducer: FoldReducer<T, A>, initial: A): A {
  const collector = new FoldCollector(reducer, initial);
  advance(stage, collector);
  return collector.accumulator;
}
