// The one loop that runs every sync pipeline. It takes a value from a line's origin and pushes it up
// through the operations, so the only calls whose target varies are those of the user's callbacks.
import { mustBe } from '#internal/arguments';
import { throwAfter } from './closing.js';
import { Action } from './operation.js';
import { DONE } from './protocol.js';
import { PullState, checkNotRunning, end, iteratorOf, OriginKind } from './stage.js';
import type { Producer, Stage } from './stage.js';

type Callback = (value: unknown, index: number) => unknown;

/**
 * Takes all the values of a line. It is an object, not a function, because V8 inlines a method that up
 * to four classes have, but a function only if it is always the same.
 */
export interface Collector<T> {
  add(value: T, index: number): void;
}

/**
 * Gives a stage's next value; or all of them to a collector; or the first that `matches`, and then closes
 * the stage. The end and any error close it too.
 */
export function advance<T>(
  top: Stage<T>,
  collector?: Collector<T>,
  matches?: (value: T, index: number) => unknown,
): T | typeof DONE {
  checkNotRunning(top);
  const { origin } = top;
  const array = origin.kind === OriginKind.Array ? (origin.held as unknown[]) : undefined;
  let count = 0;
  try {
    // A callback may read or close a stage below its own, so each round looks at the origin afresh.
    values: while (origin.top === top || link(top)) {
      let value;
      let stage = origin;
      if (array !== undefined) {
        if (stage.index >= array.length) break;
        value = array[stage.index++];
      } else {
        stage.state = PullState.Running;
        value = produce(stage);
        stage.state = PullState.HasValue;
        if (typeof value === 'symbol' && value === DONE) break;
      }
      // V8 makes a shorter round of this than of `while`.
      if (stage !== top)
        do {
          stage = stage.reader as Stage;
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
            if (index < (stage.held as number)) continue values;
          } else if (stage.index === stage.held) {
            // Without its links, the next round finds that a `Take` has given its last value.
            origin.top = undefined;
          }
        } while (stage !== top);
      if (collector !== undefined) collector.add(value as T, count++);
      else if (matches === undefined) return value as T;
      else if (matches(value as T, count++)) {
        end(top);
        return value as T;
      }
    }
  } catch (error) {
    // An iterator that has thrown must not be closed.
    if (origin.kind === OriginKind.Iterator && origin.state === PullState.Running) {
      origin.held = undefined;
    }
    // A closure over `top` would move it to the heap, at a cost to every call and every value.
    const failed = top;
    throwAfter(() => end(failed), error);
  }
  end(top);
  return DONE;
}

/** Links each stage to the one above it, up to `top`, unless one of them has given its last value. */
function link(top: Stage): boolean {
  for (let stage = top; stage.source !== undefined; stage = stage.source) {
    if (stage.kind === Action.Take && stage.index === stage.held) return false;
    stage.source.reader = stage;
  }
  if (top.origin.kind === OriginKind.Ended) return false;
  top.origin.top = top;
  return true;
}

/** What an origin other than an array gives next: a value or `DONE`. */
function produce(stage: Stage): unknown {
  if (stage.kind === OriginKind.Computed) return (stage.held as Producer).compute();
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
