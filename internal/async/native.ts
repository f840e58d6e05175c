import { tagOf } from '#internal/arguments';

/**
 * An async iterator that can be stopped at any time, by `return()` or by `await using`. Each of ours
 * also has `throw(error)`, which closes as `return()` does and rejects with that error.
 *
 * The cleanup of a Node stream, a response's body or, after an error, any stream is waited for up to 500
 * ms, because that of a clone may never end. Any other `ReadableStream` that has given bytes gets two
 * seconds. A slower cleanup goes on by itself, and its error is dropped.
 */
export interface ClosableAsyncIterator<T> extends AsyncIteratorObject<T, undefined> {
  /** The next value. Overlapping calls are answered in order. */
  next(): Promise<IteratorResult<T, undefined>>;
  /** Closes the sources, and answers every pending `next()` with the end. */
  return(): Promise<IteratorResult<T, undefined>>;
  [Symbol.asyncIterator](): ClosableAsyncIterator<T>;
}

interface NativeMembers extends AsyncDisposable {
  [Symbol.asyncIterator](): this;
}

/**
 * The built-in async iterator prototype has no name, and only a native async generator leads to it.
 * Compiled down, this function is something else, and there is then nothing to inherit from.
 */
function builtInPrototype(): object | undefined {
  const { prototype } = Object.getPrototypeOf(async function* () {}) as { prototype?: object };
  const isNative = prototype !== undefined && tagOf(prototype) === 'AsyncGenerator';
  return isNative ? (Object.getPrototypeOf(prototype) as object) : undefined;
}

function inheritFromBuiltIn(): abstract new () => NativeMembers {
  // The fallbacks are the keys that compilers use where the runtime lacks the symbols.
  const { asyncIterator = '@@asyncIterator', asyncDispose = Symbol.for('Symbol.asyncDispose') } =
    Symbol as Partial<SymbolConstructor>;

  abstract class NativeAsyncIterator {
    abstract return(): Promise<unknown>;

    [asyncIterator]() {
      return this;
    }

    async [asyncDispose]() {
      await this.return();
    }
  }
  Object.setPrototypeOf(NativeAsyncIterator.prototype, builtInPrototype() ?? Object.prototype);
  return NativeAsyncIterator as unknown as abstract new () => NativeMembers;
}

/** Stands in for the built-in `AsyncIterator` class, which runtimes do not expose. */
export const NativeAsyncIterator = /* @__PURE__ */ inheritFromBuiltIn();
