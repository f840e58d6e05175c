/**
 * Makes a class's instances native iterators: they inherit from the built-in iterator prototype, and
 * `using` calls their `return()`.
 *
 * Call it as `static readonly native = /* @__PURE__ *\/ inheritIterator(this)`, marked internal.
 * Unlike a static block, that form suits every compiler, and lets a bundler drop an unused class.
 */
export function inheritIterator({ prototype }: { prototype: { return(): unknown } }): object {
  // The built-in prototype has no name before ES2025.
  const builtIn = Object.getPrototypeOf(Object.getPrototypeOf([].values())) as object;
  // The fallback is the key that compilers use for `using` where the runtime has none.
  const key = (Symbol as Partial<SymbolConstructor>).dispose ?? Symbol.for('Symbol.dispose');
  Object.defineProperty(prototype, key, { value: dispose, writable: true, configurable: true });
  return Object.setPrototypeOf(prototype, builtIn) as object;
}

function dispose(this: { return(): unknown }): void {
  this.return();
}
