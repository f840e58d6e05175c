// The one loop that runs every sync pipeline. It takes a value from a line's origin and pushes it up
// through the operations, so the only calls whose target varies are those of the user's callbacks.
import { mustBe } from '#internal/arguments';
import { closeAndThrow } from './closing.js';
import { Action } from './operation.js';
import { AGAIN, DONE, isDone } from './protocol.js';
import { Activity, checkNotRunning, close, iteratorOf, OriginKind, type Stage } from './stage.js';

type Reducer<T, A> = (accumulator: A, value: T, index: number) => A;
type Callback = (value?: unknown, index?: number) => unknown;

/** The next value of a stage. The end and any error close it. */
export function pull<T>(stage: Stage<T>): T | typeof DONE {
  const array = stage.held as T[];
  return stage.kind === OriginKind.Array && stage.index < array.length
    ? (array[stage.index++] as T)
    : (run(stage, undefined, DONE, 0) as T | typeof DONE);
}

/** Folds what is left of a stage, and closes it. `index` is what the reducer gets with the first value. */
export function fold<T, A>(stage: Stage<T>, reducer: Reducer<T, A>, initial: A, index = 0): A {
  return run(stage, reducer as Reducer<unknown, unknown>, initial, index) as A;
}

/** Gives each value to the reducer or, without one, returns the first. At the end it returns `result`. */
function run(
  top: Stage,
  reducer: Reducer<unknown, unknown> | undefined,
  result: unknown,
  index: number,
): unknown {
  const { origin } = top;
  if (origin.linkedTo !== top || top.activity === Activity.Running) checkNotRunning(top);
  let stage = top;
  try {
    // A callback may read or close a stage below its own, so each round looks at the origin afresh.
    values: while (origin.linkedTo === top || link(top)) {
      let value;
      const { kind, held } = (stage = origin);
      top.activity = Activity.Running;
      if (kind === OriginKind.Array) {
        if (origin.index >= (held as unknown[]).length) break;
        value = (held as unknown[])[origin.index++];
      } else {
        origin.activity = Activity.Running;
        value = produce(origin);
        if (typeof value === 'symbol') {
          if (value === DONE) break;
          if (value === AGAIN) continue;
        }
        origin.activity = Activity.HasValue;
      }
      while (stage !== top) {
        stage = stage.reader as Stage;
        const action = stage.kind;
        const position = stage.index++;
        if (action === Action.Take) {
          if (position + 1 === stage.limit) origin.linkedTo = undefined;
        } else if (action === Action.Drop) {
          if (position < (stage.limit as number)) continue values;
        } else {
          const callback = stage.callback as Callback;
          stage.activity = Activity.Running;
          const answer = callback(value, position);
          stage.activity = Activity.HasValue;
          if (action === Action.Map) {
            if (isDone((value = answer))) break values;
            // Comparing with the booleans first is faster than a test of truth.
          } else if (answer !== true && (answer === false || !answer)) {
            if (action === Action.Filter) continue values;
            break values;
          }
        }
      }
      top.activity = Activity.HasValue;
      if (reducer === undefined) return value;
      result = reducer(result, value, index++);
    }
  } catch (error) {
    fail(top, stage, error);
  }
  stage.activity = top.activity = Activity.Idle;
  close(top);
  return result;
}

/** Closes a line after an error at one of its stages, and throws that error. */
function fail(top: Stage, stage: Stage, error: unknown): never {
  // An iterator that has thrown must not be closed.
  if (stage.kind === OriginKind.Iterator && stage.activity === Activity.Running) {
    stage.held = undefined;
  }
  stage.activity = top.activity = Activity.Idle;
  closeAndThrow({ close: () => close(top) }, error);
}

/** Links each stage to the one above it, up to `top`. It fails if one of them has taken its last value. */
function link(top: Stage): boolean {
  top.origin.linkedTo = undefined;
  for (let stage = top, source; (source = stage.source) !== undefined; stage = source) {
    if (stage.kind === Action.Take && stage.index === stage.limit) return false;
    source.reader = stage;
  }
  top.origin.linkedTo = top;
  return true;
}

/** What an origin other than an array gives next: a value, `AGAIN` or `DONE`. */
function produce(origin: Stage): unknown {
  const { kind, held } = origin;
  const callback = origin.callback as Callback;
  if (kind === OriginKind.Iterator) {
    const result = (held as Iterator<unknown, unknown>).next();
    if (result.done) {
      origin.held = undefined;
      return DONE;
    }
    const { value } = result;
    // Read on trust, a bare value or a promise would be an endless run of `undefined`.
    if (value === undefined && (typeof result !== 'object' || 'then' in result)) {
      throw new TypeError(mustBe('next', 'result', '{ value, done }', result));
    }
    return value;
  }
  if (kind === OriginKind.Stepped) return callback();
  if (kind === OriginKind.Computed) return (held as { compute(): unknown }).compute();
  if (kind === OriginKind.Ended) return DONE;
  iteratorOf(origin);
  return AGAIN;
}
