import { checkInnerSource, close, closeAll, DONE, isDone, isPlainArray } from '#internal/sync';
import { isSyncOneShot, open, OriginKind, pull, PullState, STAGE, stageOf } from '#internal/sync';
import { unreachedMembers } from '#internal/sync';
import type { IteratorSource, Producer, Stage, SyncClosable } from '#internal/sync';
import { refuseRemoval, removeFrom, removeOnce } from '../base/remove-once.js';

/**
 * Reads several sources in turn, for a `CombinedIterator` or for `flatMap`. Nested frames are linked, so
 * that the outermost can walk them all in a loop, without recursion.
 */
export class Frame<T> implements Producer {
  /** The source being read, unless a `child` is, or the `outlet` has it. */
  current: Stage<T> | undefined;
  /** The stage that it feeds, which takes an array as its values at hand and then needs no `compute()`. */
  outlet: Stage<T> | undefined;
  child: Frame<T> | undefined;
  readonly sources: Stage<IteratorSource<T>>;
  private parent: Frame<T> | undefined;
  /** The innermost frame at the last pull, where the next one starts. */
  private active: Frame<T> = this;
  private readonly lazyCaller: string | undefined;

  /** With `lazyCaller`, the sources are the user's, and each is checked in that name when reached. */
  constructor(sources: Stage<IteratorSource<T>>, lazyCaller?: string) {
    this.sources = sources;
    this.lazyCaller = lazyCaller;
  }

  compute(): T | typeof DONE {
    for (;;) {
      const frame = this.active;
      const value = frame.pull();
      if (!isDone(value)) return value;
      const following = frame.child ?? frame.enterNextSource() ?? this.leave(frame);
      if (following === undefined) return DONE;
      this.active = following;
    }
  }

  close(): void {
    const { current, child, sources } = this;
    const isWithinIterator = child ?? (current && current.kind !== OriginKind.Array);
    // An array has members that were not reached, and a computed source may be another of these.
    const mayNest = sources.kind === OriginKind.Array || sources.kind === OriginKind.Computed;
    if (isWithinIterator || mayNest) {
      closeAll(leftToClose(this));
    } else {
      // No inner source can be open, or fail to close, so there is nothing to search for.
      if (current) close(current);
      close(sources);
    }
  }

  /** Is what an iterator above calls, if the outlet holds this frame and no iterator. */
  remove(): void {
    removeOnce(this.outlet as Stage, removeThroughFrame);
  }

  /** Passes `remove()` to the source of the last value. */
  removeLast(): void {
    const { current } = this.active;
    if (current === undefined) refuseRemoval();
    removeFrom(current);
  }

  /** The next value of the source being read. */
  private pull(): T | typeof DONE {
    const { current, outlet } = this;
    if (current !== undefined) return pull(current);
    if (outlet?.values === undefined) return DONE;
    if (outlet.index < outlet.values.length) return outlet.values[outlet.index++] as T;
    outlet.values = undefined;
    return DONE;
  }

  /** Goes on to the next source, and tells whether there was one. Merged into its caller, it is slower. */
  private advance(): boolean {
    const { outlet, sources } = this;
    this.current = undefined;
    const source = pull(sources);
    if (isDone(source)) return false;
    // The array of arguments is ours, and must not keep a source that was passed.
    if (this.lazyCaller === undefined) (sources.values as unknown[])[sources.index - 1] = undefined;
    if (outlet !== undefined && isPlainArray(source)) {
      outlet.values = source;
      outlet.index = 0;
    } else {
      if (this.lazyCaller !== undefined) checkInnerSource(this.lazyCaller, source);
      this.current = stageOf(source);
    }
    return true;
  }

  /** Gives the frame that reads the next source, if there is one. */
  private enterNextSource(): Frame<T> | undefined {
    if (!this.advance()) return undefined;
    const stage = this.current;
    if (stage === undefined) return this;
    if (stage.kind === OriginKind.Unopened) open(stage);
    const inner = frameBehind(stage);
    if (inner === undefined || inner.parent !== undefined) return this;
    this.current = undefined;
    this.child = inner;
    inner.parent = this;
    return inner.active;
  }

  private leave(frame: Frame<T>): Frame<T> | undefined {
    if (frame === this) return undefined;
    if (frame.parent?.child === frame) frame.parent.child = undefined;
    return frame.parent;
  }
}

/** The removal of a stage that holds a frame. */
export function removeThroughFrame(stage: Stage): void {
  (stage.held as Frame<unknown>).removeLast();
}

/** The frame that can be walked in place of pulling from a stage, if there is one. */
function frameBehind<T>(stage: Stage<T>): Frame<T> | undefined {
  // An iterable may have opened to one of our iterators.
  const own =
    stage.kind === OriginKind.Iterator
      ? (stage.held as { [STAGE]?: Stage } | undefined)?.[STAGE]
      : stage;
  if (own?.kind !== OriginKind.Computed || own.state === PullState.Running) return undefined;
  const frame = (own.held as { offerFrame?(): unknown }).offerFrame?.() ?? own.held;
  return frame instanceof Frame ? (frame as Frame<T>) : undefined;
}

/** What is left to close, in the order in which it would have been read. */
function* leftToClose(outermost: Frame<unknown>): Generator<SyncClosable> {
  const pending: (Frame<unknown> | Stage)[] = [outermost];
  // One iterator may have been given to several frames.
  const met = new Set<unknown>();
  const isRepeat = (subject: unknown) => met.size === met.add(subject).size;
  for (let item; (item = pending.pop()) !== undefined;) {
    if (item instanceof Frame) {
      if (isRepeat(item)) continue;
      if (item.outlet) item.outlet.values = undefined;
      const unreached = unreachedMembers(item.sources).map((member) => stageOf(member));
      pending.push(item.sources);
      for (const stage of unreached.reverse()) pending.push(stage);
      const reading = item.child ?? item.current;
      if (reading !== undefined) pending.push(reading);
    } else {
      const stage = item;
      if (isSyncOneShot(stage.held) && isRepeat(stage.held)) continue;
      const inner = frameBehind(stage);
      if (inner !== undefined) pending.push(inner);
      else yield { close: () => close(stage) };
    }
  }
}
