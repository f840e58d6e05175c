// A pipeline is a line of stages: an origin, which makes the values, and the operations above it.
// Each of our iterators stands for one stage, so a user can hold, read or close any point of a line.
import { hasMethod } from '#internal/arguments';
import { IllegalStateError } from '#internal/errors';
import type { SyncClosable } from './closing.js';
import type { Action, Operation } from './operation.js';
import type { IteratorSource } from './protocol.js';
import { checkSource, isPlainArray, openSource } from './sources.js';

/**
 * The key under which our iterators offer their stage. Other builds and versions look it up too, so a
 * change to `Stage` or to its enums needs a new number here; they then fall back to `next()`.
 */
export const STAGE: unique symbol = Symbol.for('@x/stage.2');

/** The kinds of a line's first stage. The numbers go on from those of `Action`. */
export const enum OriginKind {
  /** Holds a plain array, which it walks by index. */
  Array = 8,
  /** Holds any other source, until the first pull. */
  Unopened,
  /** Holds that source's iterator. */
  Iterator,
  /** Holds an `AbstractIterator`, and calls its `compute()`. */
  Computed,
  /** Calls the callback for a value, `AGAIN` or `DONE`, and holds what is to be closed. */
  Stepped,
  /** What every stage becomes at its end. */
  Ended,
}

export const enum Activity {
  /** Before the first value, after the last one was removed, and at the end. */
  Idle,
  HasValue,
  /** It is being pulled, or has called the user's code. */
  Running,
}

/** All stages have this one shape, in every package, so the code that reads them stays specialised. */
export interface Stage<T = unknown> {
  kind: Action | OriginKind;
  activity: Activity;
  /** The stage that it reads, unless it is an origin. */
  source: Stage | undefined;
  origin: Stage;
  /** The stage above it, on the way to the origin's `linkedTo`. */
  reader: Stage | undefined;
  /** In an origin: the stage that the `reader` links lead to, as long as they can be trusted. */
  linkedTo: Stage | undefined;
  callback: ((value: never, index: number) => unknown) | undefined;
  /** How many values it has been given, or has taken from its array. */
  index: number;
  limit: number | undefined;
  /** What its kind says; for an operation, the iterator that stands for it, if there is one. */
  held: unknown;
  /** Only a type, which tells what the stage gives. */
  readonly gives?: T;
}

export function createStage<T>(
  kind: Stage['kind'],
  held: unknown,
  callback?: Stage['callback'],
  source?: Stage,
  limit?: number,
): Stage<T> {
  const stage = {
    kind,
    activity: Activity.Idle,
    source,
    origin: source?.origin,
    reader: undefined,
    linkedTo: undefined,
    callback,
    index: 0,
    limit,
    held,
  } as Stage<T>;
  if (source === undefined) stage.origin = stage;
  return stage;
}

/** Puts an operation on top of a stage. */
export function extend<T>(source: Stage, { action, callback, limit }: Operation): Stage<T> {
  return createStage(action, undefined, callback, source, limit);
}

/** The stage of one of our iterators, or a new origin for any other source. A `caller` has it checked. */
export function stageOf<T>(source: IteratorSource<T>, caller?: string, name?: string): Stage<T> {
  if (isPlainArray(source)) return createStage(OriginKind.Array, source);
  const stage = (source as { [STAGE]?: Stage<T> } | undefined)?.[STAGE];
  if (stage !== undefined) return stage;
  if (caller !== undefined) checkSource(caller, source, name);
  return createStage(OriginKind.Unopened, source);
}

/** Opens a stage's source if that is still to do, and gives the iterator that stands for the stage. */
export function iteratorOf(stage: Stage): Partial<Iterator<unknown>> | undefined {
  if (stage.kind === OriginKind.Unopened) {
    const source = stage.held as IteratorSource<unknown>;
    // A source that fails to open has nothing to close.
    stage.held = undefined;
    stage.held = openSource(source);
    stage.kind = OriginKind.Iterator;
  }
  return stage.kind === OriginKind.Array ? undefined : (stage.held as Iterator<unknown>);
}

/** Refuses a call from inside the work of a stage or of one below it, as a generator does. */
export function checkNotRunning(top: Stage): void {
  for (let stage: Stage | undefined = top; stage !== undefined; stage = stage.source) {
    if (stage.activity === Activity.Running) {
      throw new IllegalStateError('iterator is already running');
    }
  }
}

/** Ends a stage and all below it, and closes the origin's source unless it has ended before. */
export function close(top: Stage): void {
  checkNotRunning(top);
  const { origin } = top;
  // An iterator counts as open from the start; an iterable is not opened only to be closed.
  if (origin.kind === OriginKind.Unopened && hasMethod(origin.held, 'next')) iteratorOf(origin);
  const { kind, held } = origin;
  for (let stage: Stage | undefined = top, source; stage !== undefined; stage = source) {
    source = stage.source;
    stage.kind = OriginKind.Ended;
    stage.activity = Activity.Idle;
    stage.source = stage.callback = stage.held = undefined;
  }
  if (kind === OriginKind.Iterator) (held as Iterator<unknown> | undefined)?.return?.();
  else if (kind >= OriginKind.Computed) (held as SyncClosable | undefined)?.close();
}
