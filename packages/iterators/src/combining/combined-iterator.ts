import { checkFunction } from '#internal/arguments';
import {
  Action,
  PullState,
  checkSources,
  close,
  closeAll,
  createStage,
  DONE,
} from '#internal/pull';
import { isDone, isSyncOneShot, open, OriginKind, stageOf } from '#internal/pull';
import { unreachedMembers, withoutRepeats } from '#internal/pull';
import type { IteratorSource, Stage, SyncClosable } from '#internal/pull';
import { AbstractIterator } from '../base/abstract-iterator.js';
import { refuseRemoval, removeFrom, removeOnce } from '../base/remove-once.js';
import { Frame } from './frame.js';

const BEHAVIOUR = ['compute', 'close', 'next', 'return', 'remove'];

function frameOf<T>(sources: IteratorSource<T>[]): Frame<T> {
  checkSources('CombinedIterator', sources);
  return new Frame(stageOf(withoutRepeats(sources, isSyncOneShot)));
}

/**
 * Yields each source in turn, and passes `remove()` to the current one. Nesting these to any depth
 * takes linear time and no stack.
 *
 * @example
 * ```ts
 * [...new CombinedIterator([1, 2], new Set([3]))]; // => [1, 2, 3]
 * ```
 */
export class CombinedIterator<T> extends AbstractIterator<T> {
  readonly #frame: Frame<T>;
  /** The innermost frame at the last pull, where the next one starts. */
  #active: Frame<T>;

  constructor(...sources: IteratorSource<T>[]) {
    super();
    const first: unknown = sources[0];
    // Only `lazily` can pass a frame.
    this.#frame = this.#active = first instanceof Frame ? (first as Frame<T>) : frameOf(sources);
    // A subclass may override `compute()`, which then has to see every value.
    if (new.target === CombinedIterator) this.#frame.outlet = AbstractIterator.stageOf(this);
  }

  /**
   * Combines a source of sources, which it reads lazily. If that is an array, closing also closes
   * the iterators in it that were not reached.
   *
   * @throws TypeError on reaching an inner source that is a string or not iterable.
   *
   * @example
   * ```ts
   * [...CombinedIterator.from([[1], [], [2, 3]])]; // => [1, 2, 3]
   * ```
   */
  static from<T>(sources: IteratorSource<IteratorSource<T>>): CombinedIterator<T> {
    return CombinedIterator.lazily('CombinedIterator.from', sources);
  }

  /** @internal */
  static lazily<T>(
    caller: string,
    sources: IteratorSource<IteratorSource<T>>,
  ): CombinedIterator<T> {
    return new CombinedIterator<T>(new Frame(stageOf(sources, caller, 'sources'), caller) as never);
  }

  /** @internal Is `lazily` over a `ConvertingIterator`, without the cost of making one. */
  static converting<V, T>(
    caller: string,
    source: IteratorSource<V>,
    converter: (value: V, index: number) => IteratorSource<T>,
  ): CombinedIterator<T> {
    const below = stageOf(source, caller);
    checkFunction(caller, 'converter', converter);
    const sources = createStage<IteratorSource<T>>(Action.Map, undefined, converter, below);
    return new CombinedIterator<T>(new Frame(sources, caller) as never);
  }

  protected compute(): T | typeof DONE {
    for (;;) {
      const frame = this.#active;
      const value = frame.pull();
      if (!isDone(value)) return value;
      const following = frame.child ?? this.#enterNextSource(frame) ?? this.#leave(frame);
      if (following === undefined) return DONE;
      this.#active = following;
    }
  }

  protected override close(): void {
    const { current, child, sources } = this.#frame;
    const isWithinIterator = child ?? (current && current.kind !== OriginKind.Array);
    // An array has members that were not reached, and a computed source may be another of these.
    const mayNest = sources.kind === OriginKind.Array || sources.kind === OriginKind.Computed;
    if (isWithinIterator || mayNest) {
      closeAll(this.#leftToClose());
    } else {
      // No inner source can be open, or fail to close, so there is nothing to search for.
      if (current) close(current);
      close(sources);
    }
  }

  override remove(): void {
    const { current } = this.#active;
    removeOnce(AbstractIterator.stageOf(this), () =>
      current ? removeFrom(current) : refuseRemoval(),
    );
  }

  #enterNextSource(frame: Frame<T>): Frame<T> | undefined {
    if (!frame.advance()) return undefined;
    const stage = frame.current;
    if (stage === undefined) return frame;
    if (stage.kind === OriginKind.Unopened) open(stage);
    const inner = stage.held;
    if (!this.#canWalkFor(inner) || inner.#frame.parent !== undefined) return frame;
    frame.current = undefined;
    frame.child = inner.#frame;
    frame.child.parent = frame;
    return inner.#active;
  }

  #leave(frame: Frame<T>): Frame<T> | undefined {
    if (frame === this.#frame) return undefined;
    if (frame.parent?.child === frame) frame.parent.child = undefined;
    return frame.parent;
  }

  /** Whether walking the frames of `inner` gives just what pulling from it would. */
  #canWalkFor(inner: unknown): inner is CombinedIterator<T> {
    return (
      inner instanceof CombinedIterator &&
      #frame in inner &&
      AbstractIterator.stageOf(inner).kind !== OriginKind.Ended &&
      AbstractIterator.stageOf(inner).state !== PullState.Running &&
      BEHAVIOUR.every(
        (key) => Reflect.get(inner, key) === Reflect.get(CombinedIterator.prototype, key),
      )
    );
  }

  /** What is left to close, in the order in which it would have been read. */
  *#leftToClose(): Generator<SyncClosable> {
    const pending: (Frame<T> | Stage)[] = [this.#frame];
    // One iterator may have been given to several frames.
    const met = new Set<unknown>();
    for (let item; (item = pending.pop()) !== undefined;) {
      if (item instanceof Frame) {
        if (item.outlet) item.outlet.values = undefined;
        const unreached = unreachedMembers(item.sources).map((member) => stageOf(member));
        pending.push(item.sources);
        for (const stage of unreached.reverse()) pending.push(stage);
        const reading = item.child ?? item.current;
        if (reading !== undefined) pending.push(reading);
      } else {
        const stage = item;
        const { held } = stage;
        if (isSyncOneShot(held) && met.size === met.add(held).size) continue;
        if (this.#canWalkFor(held)) pending.push(held.#frame);
        else yield { close: () => close(stage) };
      }
    }
  }
}
