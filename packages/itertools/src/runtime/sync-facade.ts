import type { AbstractIterator, IteratorSource } from '@x/iterators';
import { DONE, FusedReader, inheritIterator, STAGE } from '#internal/pull';

interface Native<T> extends IteratorObject<T, undefined> {
  [Symbol.iterator](): this;
}

type Staged = Partial<Record<typeof STAGE, unknown>>;

/** A function, so that a bundler can drop what it does to prototypes together with the class. */
function defineBase(): abstract new <T>() => Native<T> {
  abstract class Base {
    abstract return(): unknown;

    get [STAGE](): unknown {
      const inner: unknown = Facade.unwrap(this as unknown as Facade<unknown>);
      return inner === this ? undefined : (inner as Staged)[STAGE];
    }
  }
  inheritIterator(Base);
  return Base as never;
}

const NativeIterator = /* @__PURE__ */ defineBase();

/** A native iterator that stands for another. It is no stage of a pipeline, so it costs nothing a value. */
export class Facade<T> extends NativeIterator<T> {
  readonly #inner: AbstractIterator<T>;
  #reader: FusedReader<T> | undefined;

  /** @internal */
  constructor(inner: AbstractIterator<T>) {
    super();
    this.#inner = inner;
  }

  /** Returns the next value, or reports the end. */
  override next(): IteratorResult<T, undefined> {
    const value = (this.#reader ??= new FusedReader(this.#inner)).pull();
    const done = value === DONE;
    return { value: done ? undefined : value, done } as IteratorResult<T, undefined>;
  }

  /** Ends the iterator and closes its sources. */
  override return(): IteratorResult<T, undefined> {
    return this.#inner.return();
  }

  /**
   * The iterator behind a facade, unless its `next` was replaced, as by a spy; any other source as it is.
   * @internal
   */
  static unwrap<T>(source: IteratorSource<T>): IteratorSource<T> {
    const isFacade = source instanceof Facade && #inner in source;
    return isFacade && source.next === Facade.prototype.next
      ? (source as Facade<T>).#inner
      : source;
  }
}
