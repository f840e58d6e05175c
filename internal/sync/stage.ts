// A pipeline is a line of stages: an origin, which makes the values, and the operations above it.
// Each of our iterators stands for one stage, so a user can hold, read or close any point of a line.
import { hasMethod } from '#internal/arguments';
import { IllegalStateError } from '#internal/errors';
import { Action, type Operation } from './operation.js';
import type { IteratorSource } from './protocol.js';
import { checkSource, isPlainArray, openSource } from './sources.js';

/**
 * The key under which our iterators offer their stage. Other builds and versions look it up too, so a
 * change to `Stage` or to its enums needs a new number here; they then fall back to `next()`.
 */
export const STAGE: unique symbol = Symbol.for('@x/stage.4');

/** The kinds of a line's first stage. The numbers go on from those of `Action`. */
export const enum OriginKind {
  /** Has a plain array as its `values`, and nothing else. */
  Array = 6,
  /** Holds any other source, until the first pull. */
  Unopened,
  /** Holds a typed array, which it walks by index. */
  TypedArray,
  /** Holds a `Producer`. */
  Computed,
  /** What every stage becomes at its end. */
  Ended,
  /** Holds a source's iterator. So do the two after it, for a `Set` and a `Map`. */
  Iterator,
  SetIterator,
  MapIterator,
}

/** Makes values on demand, as every `AbstractIterator` does. */
export interface Producer {
  /** A value or `DONE`. */
  compute(): unknown;
  close(): void;
}

export const enum PullState {
  /** Before the first value, or after the last one was removed. */
  Idle,
  HasValue,
  /** It has called the user's code, or its source. */
  Running,
}

/** All stages have this one shape, in every package, so the code that reads them stays specialised. */
export interface Stage<T = unknown> {
  kind: Action | OriginKind;
  state: PullState;
  /** The stage that it reads, unless it is an origin. */
  source: Stage | undefined;
  origin: Stage;
  /** The stage above it, on the way to the origin's `top`. */
  reader: Stage | undefined;
  /** In an origin: the stage up to which the `reader` links hold, if any. */
  top: Stage | undefined;
  /** In an origin: values at hand, which come before any others, and cost no call. */
  values: readonly unknown[] | undefined;
  callback: ((value: never, index: number) => unknown) | undefined;
  /** How many values it has been given; in an origin, how many it has taken by index. */
  index: number;
  /** What its kind says; for an operation, its limit or its keys, or else any iterator that stands for it. */
  held: unknown;
  /** Only a type, which tells what the stage gives. */
  readonly gives?: T;
}

export function createStage<T>(
  kind: Stage['kind'],
  held?: unknown,
  callback?: Stage['callback'],
  source?: Stage,
): Stage<T> {
  const stage = {
    kind,
    state: PullState.Idle,
    source,
    origin: source?.origin,
    reader: undefined,
    top: undefined,
    values: undefined,
    callback,
    index: 0,
    held,
  } as unknown as Stage<T>;
  if (!source) stage.origin = stage.top = stage;
  // Most lines are read only at their top, and so never need `link`.
  else if (source.origin.top === source) source.origin.top = source.reader = stage;
  return stage;
}

/** Puts an operation on top of a stage. */
export function extend<T>(source: Stage, { action, callback, limit }: Operation): Stage<T> {
  // Only `link` stops a `take(0)`.
  if (action === Action.Take && limit === 0) source.origin.top = undefined;
  return createStage(action, limit, callback, source);
}

/** The stage of one of our iterators, or a new origin for any other source. A `caller` has it checked. */
export function stageOf<T>(source: IteratorSource<T>, caller?: string, name?: string): Stage<T> {
  if (isPlainArray(source)) {
    const origin = createStage<T>(OriginKind.Array);
    origin.values = source;
    return origin;
  }
  const stage = (source as { [STAGE]?: Stage<T> } | undefined)?.[STAGE];
  if (stage) return stage;
  if (caller) checkSource(caller, source, name);
  return createStage(OriginKind.Unopened, source);
}

/** Opens the source of an `Unopened` stage. */
export function open(stage: Stage): void {
  if ((stage.held as Int8Array)[Symbol.iterator] === Int8Array.prototype.values) {
    stage.kind = OriginKind.TypedArray;
  } else {
    stage.held = openSource(stage.held as IteratorSource<unknown>);
    const tag = (stage.held as { [Symbol.toStringTag]?: string })[Symbol.toStringTag];
    // The three kinds are read alike, so a false tag does no harm.
    stage.kind =
      tag === 'Set Iterator'
        ? OriginKind.SetIterator
        : tag === 'Map Iterator'
          ? OriginKind.MapIterator
          : OriginKind.Iterator;
  }
}

/** Refuses a call from inside the work of a stage or of one below it, as a generator does. */
export function checkNotRunning(top: Stage): void {
  for (let stage: Stage | undefined = top; stage !== undefined; stage = stage.source) {
    if (stage.state === PullState.Running) {
      throw new IllegalStateError('iterator is already running');
    }
  }
}

/** Ends a stage that is not running. */
export function close(top: Stage): void {
  checkNotRunning(top);
  end(top);
}

/** Ends a stage and all below it, and closes the origin's source unless it has ended before. */
export function end(top: Stage): void {
  const { origin } = top;
  const { kind, held } = origin;
  origin.top = origin.values = undefined;
  for (let stage: Stage | undefined = top; stage !== undefined;) {
    const { source }: Stage = stage;
    stage.kind = OriginKind.Ended;
    stage.state = PullState.Idle;
    stage.source = stage.callback = stage.held = undefined;
    stage = source;
  }
  if (kind >= OriginKind.Iterator) (held as Iterator<unknown> | undefined)?.return?.();
  // An iterator counts as open from the start; an iterable is not opened only to be closed.
  if (kind === OriginKind.Unopened && hasMethod(held, 'next'))
    openSource(held as Iterator<unknown>).return?.();
  if (kind === OriginKind.Computed) (held as Producer).close();
}
