import { checkFunction } from '#internal/arguments';
import { checkSources, createStage, isSyncOneShot, stageOf, withoutRepeats } from '#internal/sync';
import { Action, OriginKind, STAGE, type DONE, type IteratorSource } from '#internal/sync';
import { AbstractIterator } from '../base/abstract-iterator.js';
import { removeOnce } from '../base/remove-once.js';
import { Frame, removeThroughFrame } from './frame.js';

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

  constructor(...sources: IteratorSource<T>[]) {
    super();
    const first: unknown = sources[0];
    // Only `lazily` can pass a frame.
    this.#frame = first instanceof Frame ? (first as Frame<T>) : frameOf(sources);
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

  /** @internal Is `lazily` over a `ConvertingIterator`, without the cost of making either. */
  static converting<V, T>(
    caller: string,
    source: IteratorSource<V>,
    converter: (value: V, index: number) => IteratorSource<T>,
  ): AbstractIterator<T> {
    const below = stageOf(source, caller);
    checkFunction(caller, 'converter', converter);
    const frame = new Frame<T>(createStage(Action.Map, undefined, converter, below), caller);
    frame.outlet = createStage(OriginKind.Computed, frame);
    // @ts-expect-error -- Given a stage, it needs no `compute()`.
    return new AbstractIterator<T>(STAGE, frame.outlet, removeThroughFrame) as AbstractIterator<T>;
  }

  protected compute(): T | typeof DONE {
    return this.#frame.compute();
  }

  protected override close(): void {
    this.#frame.close();
  }

  override remove(): void {
    removeOnce(AbstractIterator.stageOf(this), () => this.#frame.removeLast());
  }

  /** @internal Offers the frame, if walking it gives just what pulling from this iterator would. */
  offerFrame(): Frame<T> | undefined {
    const isUnchanged = BEHAVIOUR.every(
      (key) => Reflect.get(this, key) === Reflect.get(CombinedIterator.prototype, key),
    );
    return isUnchanged ? this.#frame : undefined;
  }
}
