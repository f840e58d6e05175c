// The one loop that runs every sync pipeline. It takes a value from a line's origin and pushes it up
// through the operations, so the only calls whose target varies are those of the user's callbacks.
import { mustBe } from '#internal/arguments';
import { closeAndThrow } from './closing.js';
import { Action } from './operation.js';
import { AGAIN, DONE } from './protocol.js';
import { PullState, checkNotRunning, close, iteratorOf, OriginKind } from './stage.js';
import type { Producer, Stage } from './stage.js';

type Callback = (value: unknown, index: number) => unknown;

/**
 * Takes all the values of a line. It is an object, not a function, because V8 inlines a method that up
 * to four classes have, but a function only if it is always the same.
 */
export interface Collector<T> {
  add(value: T): void;
}

/** Gives a stage's next value or, with a collector, all of them to that. The end and any error close it. */
export function advance<T>(top: Stage<T>, collector?: Collector<T>): T | typeof DONE {
  checkNotRunning(top);
  const { origin } = top;
  let stage = origin;
  try {
    // A callback may read or close a stage below its own, so each round looks at the origin afresh.
    values: while (origin.top === top || link(top)) {
      let value;
      stage = origin;
      if (stage.kind === OriginKind.Array) {
        const array = stage.held as unknown[];
        if (stage.index >= array.length) break;
        value = array[stage.index++];
      } else {
        stage.state = PullState.Running;
        value = produce(stage);
        stage.state = PullState.HasValue;
        if (typeof value === 'symbol' && value === AGAIN) continue;
        if (typeof value === 'symbol' && value === DONE) break;
      }
      while (stage.reader !== undefined) {
        stage = stage.reader;
        const { kind } = stage;
        const callback = stage.callback as Callback;
        const index = stage.index++;
        // Converters and predicates are called from two places, so that V8 can inline one of each.
        if (kind === Action.Map) {
          stage.state = PullState.Running;
          value = callback(value, index);
          stage.state = PullState.HasValue;
          if (typeof value === 'symbol' && value === DONE) break values;
        } else if (kind < Action.Take) {
          stage.state = PullState.Running;
          const passes = callback(value, index);
          stage.state = PullState.HasValue;
          // The booleans come first, because comparing is faster than a test of truth.
          if (passes === true || (passes !== false && passes)) continue;
          if (kind === Action.Filter) continue values;
          break values;
        } else if (kind === Action.Drop) {
          if (index < (stage.limit as number)) continue values;
        } else if (stage.index === stage.limit) {
          // Without its links, the next round finds that a `Take` has given its last value.
          origin.top = origin;
          origin.reader = undefined;
        }
      }
      if (collector === undefined) return value as T;
      collector.add(value as T);
    }
  } catch (error) {
    fail(top, stage, error);
  }
  close(top);
  return DONE;
}

/** Closes a line after an error at one of its stages, and throws that error. */
function fail(top: Stage, stage: Stage, error: unknown): never {
  // An iterator that has thrown must not be closed.
  if (stage.kind === OriginKind.Iterator && stage.state === PullState.Running) {
    stage.held = undefined;
  }
  stage.state = PullState.HasValue;
  closeAndThrow({ close: () => close(top) }, error);
}

/** Links each stage to the one above it, up to `top`, unless one of them has taken its last value. */
function link(top: Stage): boolean {
  top.reader = undefined;
  for (let stage = top; stage.source !== undefined; stage = stage.source) {
    if (stage.kind === Action.Take && stage.index === stage.limit) return false;
    stage.source.reader = stage;
  }
  top.origin.top = top;
  return true;
}

/** What an origin other than an array gives next: a value, `AGAIN` or `DONE`. */
function produce(stage: Stage): unknown {
  if (stage.kind === OriginKind.Computed) return (stage.held as Producer).compute();
  if (stage.kind === OriginKind.Ended) return DONE;
  const result = (iteratorOf(stage) as Iterator<unknown, unknown>).next();
  if (result.done) {
    stage.held = undefined;
    return DONE;
  }
  const { value } = result;
  // Read on trust, a bare value or a promise would be an endless run of `undefined`.
  if (value === undefined && (typeof result !== 'object' || 'then' in result)) {
    throw new TypeError(mustBe('next', 'result', '{ value, done }', result));
  }
  return value;
}
