import { close, inheritIterator, pull, resultOf, STAGE, type Stage } from '#internal/pull';

interface Native<T> extends IteratorObject<T, undefined> {
  [Symbol.iterator](): this;
}

/** A function, so that a bundler can drop what it does to prototypes together with the class. */
function defineBase(): abstract new <T>() => Native<T> {
  abstract class Base {
    abstract return(): unknown;

    get [STAGE](): unknown {
      return Facade.offeredStage(this as unknown as Facade<unknown>);
    }
  }
  inheritIterator(Base);
  return Base as never;
}

const NativeIterator = /* @__PURE__ */ defineBase();

/** A native iterator that stands for a stage, and adds none of its own, so it costs nothing a value. */
export class Facade<T> extends NativeIterator<T> {
  readonly #stage: Stage<T>;

  /** @internal */
  constructor(stage: Stage<T>) {
    super();
    this.#stage = stage;
  }

  /** Returns the next value, or reports the end. */
  override next(): IteratorResult<T, undefined> {
    return resultOf(pull(this.#stage));
  }

  /** Ends the iterator and closes its sources. */
  override return(): IteratorResult<T, undefined> {
    close(this.#stage);
    return { value: undefined, done: true };
  }

  /**
   * The stage behind a facade, unless a method was replaced, as by a spy, and must be called.
   * @internal
   */
  static offeredStage<T>(facade: Facade<T>): Stage<T> | undefined {
    const { prototype } = Facade;
    const isUnchanged = facade.next === prototype.next && facade.return === prototype.return;
    return isUnchanged ? facade.#stage : undefined;
  }
}
