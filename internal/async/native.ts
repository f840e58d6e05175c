/** An async iterator that can be stopped at any time, by `return()` or by `await using`. */
export interface ClosableAsyncIterator<T> extends AsyncIteratorObject<T, undefined> {
  /** The next value. Overlapping calls are answered in order. */
  next(): Promise<IteratorResult<T, undefined>>;
  /** Closes the sources, and answers every pending `next()` with the end. */
  return(): Promise<IteratorResult<T, undefined>>;
  [Symbol.asyncIterator](): ClosableAsyncIterator<T>;
}

interface Native extends AsyncDisposable {
  [Symbol.asyncIterator](): this;
}

function inheritFromBuiltIn(): abstract new () => Native {
  abstract class NativeAsyncIterator {
    abstract return(): Promise<unknown>;

    // The fallback is the key that compilers use for `await using` where the runtime has none.
    async [(Symbol as Partial<SymbolConstructor>).asyncDispose ??
      Symbol.for('Symbol.asyncDispose')]() {
      await this.return();
    }
  }
  const { prototype } = Object.getPrototypeOf(async function* () {}) as { prototype: object };
  Object.setPrototypeOf(NativeAsyncIterator.prototype, Object.getPrototypeOf(prototype) as object);
  return NativeAsyncIterator as unknown as abstract new () => Native;
}

/** Stands in for the built-in `AsyncIterator` class, which runtimes do not expose. */
export const NativeAsyncIterator = /* @__PURE__ */ inheritFromBuiltIn();
