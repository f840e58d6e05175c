import { PullState, checkSource, checkSources, close, closeAll, DONE } from '#internal/pull';
import { isDone, isSyncOneShot, iteratorOf, OriginKind, pull, stageOf } from '#internal/pull';
import { unreachedMembers, withoutRepeats } from '#internal/pull';
import type { IteratorSource, Stage, SyncClosable } from '#internal/pull';
import { AbstractIterator, refuseRemoval } from '../base/abstract-iterator.js';
import { removeFrom, removeOnce } from '../base/remove-once.js';
import { Frame } from './frame.js';

const BEHAVIOUR = ['compute', 'close', 'next', 'return', 'remove'];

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
  #frame: Frame<T>;
  /** The innermost frame at the last pull, where the next one starts. */
  #active: Frame<T>;

  constructor(...sources: IteratorSource<T>[]) {
    super();
    checkSources('CombinedIterator', sources);
    this.#frame = this.#active = new Frame(withoutRepeats(sources, isSyncOneShot));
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
    checkSource(caller, sources, 'sources');
    const combined = new CombinedIterator<T>();
    combined.#frame = combined.#active = new Frame(sources, caller);
    return combined;
  }

  protected compute(): T | typeof DONE {
    for (;;) {
      const frame = this.#active;
      const value = frame.current === undefined ? DONE : pull(frame.current);
      if (!isDone(value)) return value;
      const following = frame.child ?? this.#enterNextSource(frame) ?? this.#leave(frame);
      if (following === undefined) return DONE;
      this.#active = following;
    }
  }

  protected override close(): void {
    const { current, child, sources } = this.#frame;
    if (current ?? child ?? sources.kind !== OriginKind.Ended) closeAll(this.#leftToClose());
  }

  override remove(): void {
    const { current } = this.#active;
    removeOnce(this, () => (current ? removeFrom(current) : refuseRemoval()));
  }

  #enterNextSource(frame: Frame<T>): Frame<T> | undefined {
    const stage = frame.advance();
    if (stage === undefined) return undefined;
    if (stage.kind === OriginKind.Array) return frame;
    const inner = iteratorOf(stage);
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
