interface Returnable {
  return(): unknown;
}

/**
 * Makes a class's instances native iterators: they inherit from the built-in iterator prototype, and
 * `using` and `throw()` call their `return()`.
 *
 * Call it as `static readonly native = /* @__PURE__ *\/ inheritIterator(this)`, marked internal.
 * Unlike a static block, that form suits every compiler, and lets a bundler drop an unused class.
 */
export function inheritIterator({ prototype }: { prototype: Returnable }): object {
  const shared = class {
    // The fallback is the key that compilers use for `using` where the runtime has none.
    [(Symbol as Partial<SymbolConstructor>).dispose ?? Symbol.for('Symbol.dispose')](
      this: Returnable,
    ): void {
      this.return();
    }

    /** Without it, `yield*` would throw a TypeError in place of the error that it should pass on. */
    throw(this: Returnable, error: unknown): never {
      try {
        this.return();
      } catch {
        // The first error wins.
      }
      throw error;
    }
  }.prototype;
  // The built-in prototype has no name before ES2025.
  return Object.setPrototypeOf(
    prototype,
    Object.setPrototypeOf(
      shared,
      Object.getPrototypeOf(Object.getPrototypeOf([].values())) as object,
    ) as object,
  ) as object;
}
