import {
  checkSource,
  checkSources,
  closeAll,
  DONE,
  Input,
  State,
  type IteratorSource,
} from '#internal/pull';
import { AbstractIterator } from '../base/abstract-iterator.js';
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
    this.#frame = this.#active = new Frame(sources);
  }

  /**
   * Combines a source of sources, which it reads lazily. If that is an array, closing also closes
   * the iterators in it that were not reached.
   *
   * @throws TypeError on reaching an inner source that is a string or no source.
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
      const value = frame.current === undefined ? DONE : frame.current.pull();
      if (value !== DONE) return value;
      const following = frame.child ?? this.#enterNextSource(frame) ?? this.#leave(frame);
      if (following === undefined) return DONE;
      this.#active = following;
    }
  }

  protected override close(): void {
    closeAll(this.#openInputs());
  }

  override remove(): void {
    removeOnce(this, () => removeFrom(this.#active.current));
  }

  #enterNextSource(frame: Frame<T>): Frame<T> | undefined {
    const input = frame.advance();
    if (input === undefined) return undefined;
    const inner = input.open();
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
      AbstractIterator.stageOf(inner).state < State.Running &&
      BEHAVIOUR.every(
        (key) => Reflect.get(inner, key) === Reflect.get(CombinedIterator.prototype, key),
      )
    );
  }

  /** What is left to close, in the order in which it would have been read. */
  *#openInputs(): Generator<Input<unknown>> {
    const pending: (Frame<T> | Input<unknown> | Iterator<T>)[] = [this.#frame];
    // One iterator may have been given twice.
    const met = new Set<unknown>();
    for (let item; (item = pending.pop()) !== undefined;) {
      if (item instanceof Input) {
        yield item;
      } else if (item instanceof Frame) {
        met.add(item.current?.open());
        pending.push(item.sources);
        for (const iterator of item.waitingIterators().reverse()) pending.push(iterator);
        const reading = item.child ?? item.current;
        if (reading !== undefined) pending.push(reading);
      } else if (!met.has(item)) {
        met.add(item);
        pending.push(this.#canWalkFor(item) ? item.#frame : new Input(item));
      }
    }
  }
}
