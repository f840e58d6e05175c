// The one loop that runs every sync pipeline. It takes a value from a line's origin and pushes it up
// through the operations, so the only calls whose target varies are those of the user's callbacks.
//
// It is one long function because V8 inlines a helper only if most calls of the loop reach it, and a call
// costs as much as all the rest of a stage's work.
import { hasMethod, mustBe } from '#internal/arguments';
import { Action } from './operation.js';
import { DONE } from './protocol.js';
import { PullState, checkNotRunning, end, open, OriginKind } from './stage.js';
import type { Producer, Stage } from './stage.js';

type Callback = (value: unknown, index?: number) => unknown;

/**
 * Takes all the values of a line. It is an object, not a function, because V8 inlines a method that up
 * to four classes have, but a function only if it is always the same.
 */
export interface Collector<T> {
  add(value: T, index: number): void;
}

/**
 * Gives a stage's next value. Or else it gives values to a target: to an empty array, up to a positive
 * `limit`; to a collector; or to a predicate, until one matches, which it returns after closing the stage.
 * The end and any error close the stage too.
 */
export function advance<T>(
  top: Stage<T>,
  target?: T[] | Collector<T> | ((value: T, index: number) => unknown),
  limit?: number,
): T | typeof DONE {
  checkNotRunning(top);
  const { origin } = top;
  const collector = typeof target === 'object' && !Array.isArray(target) ? target : undefined;
  let count = 0;
  try {
    // A callback may read or close a stage below its own, so each round looks at the origin afresh.
    values: while (origin.top === top || link(top)) {
      let value;
      let stage = origin;
      const { values } = stage;
      if (values !== undefined && stage.index < values.length) value = values[stage.index++];
      else {
        if (stage.kind === OriginKind.Array) break;
        stage.state = PullState.Running;
        if (stage.kind === OriginKind.Unopened) open(stage);
        const { kind } = stage;
        if (kind >= OriginKind.Iterator) {
          // V8 inlines the `next` of a Set or a Map at a place that calls no other.
          const result =
            kind === OriginKind.Iterator
              ? (stage.held as Iterator<unknown, unknown>).next()
              : kind === OriginKind.SetIterator
                ? (stage.held as SetIterator<unknown>).next()
                : (stage.held as MapIterator<unknown>).next();
          if (result.done) {
            stage.held = undefined;
            break;
          }
          value = result.value;
          // Read on trust, a bare value or a promise would be an endless run of `undefined`.
          if (value === undefined && (typeof result !== 'object' || hasMethod(result, 'then'))) {
            throw new TypeError(mustBe('next', 'result', '{ value, done }', result));
          }
        } else if (kind === OriginKind.Computed) value = (stage.held as Producer).compute();
        else if ((value = (stage.held as Int8Array)[stage.index++]) === undefined) {
          // Like its iterator, this throws if the typed array has lost its buffer.
          (stage.held as Int8Array).values();
          break;
        }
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
          // Each kind of callback is called from its own place, so that V8 can inline one of each.
          if (kind === Action.Map) {
            stage.state = PullState.Running;
            value = callback(value, index);
            stage.state = PullState.HasValue;
            if (typeof value === 'symbol' && value === DONE) break values;
          } else if (kind < Action.Take) {
            stage.state = PullState.Running;
            const passes = callback(value, index);
            stage.state = PullState.HasValue;
            if (passes) continue;
            if (kind === Action.Filter) continue values;
            break values;
          } else if (kind === Action.Unique) {
            stage.state = PullState.Running;
            const key = (callback as Callback | undefined) ? callback(value) : value;
            stage.state = PullState.HasValue;
            if ((stage.held as Set<unknown>).has(key)) continue values;
            (stage.held as Set<unknown>).add(key);
          } else if (kind === Action.Drop) {
            if (index < (stage.held as number)) continue values;
          } else if (stage.index === stage.held) {
            // Without its links, the next round finds that a `Take` has given its last value.
            origin.top = undefined;
          }
        } while (stage !== top);
      if (target === undefined) return value as T;
      else if (collector !== undefined) collector.add(value as T, count++);
      else if (typeof target !== 'function') {
        // V8 stops inlining `push` once it has met arrays of several kinds.
        (target as unknown[])[count++] = value;
        if (count === limit) return value as T;
      } else if (target(value as T, count++)) {
        end(top);
        return value as T;
      }
    }
  } catch (error) {
    // An iterator that has thrown must not be closed.
    if (origin.kind !== OriginKind.Computed && origin.state === PullState.Running) {
      origin.held = undefined;
    }
    try {
      end(top);
    } catch {
      // The first error wins. A closure for `throwAfter` would move `top` to the heap, at a cost to every value.
    }
    throw error;
  }
  end(top);
  return DONE;
}

/** Links each stage to the one above it, up to `top`, unless one of them has given its last value. */
function link(top: Stage): boolean {
  for (let stage: Stage | undefined = top; stage !== undefined; stage = stage.source) {
    if (stage.kind === OriginKind.Ended) return false;
    if (stage.kind === Action.Take && stage.index === stage.held) return false;
    if (stage.source) stage.source.reader = stage;
    else stage.top = top;
  }
  return true;
}
