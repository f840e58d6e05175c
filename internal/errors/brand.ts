type ErrorClass = abstract new (...parameters: never[]) => Error;

/**
 * Sets the `name` of an error class, and makes `instanceof` accept errors from another copy of it,
 * such as the other module format or another version.
 *
 * Call it as `static readonly brand = /* @__PURE__ *\/ brandError(this, 'Name')`, marked internal.
 * Unlike a static block, that form lets a bundler drop the class when it is unused.
 */
export function brandError(type: ErrorClass, name: string): object {
  const brand = Symbol.for(`@x/${name}`);
  Object.assign(type.prototype, { name, [brand]: true });
  return Object.defineProperty(type, Symbol.hasInstance, {
    value(this: unknown, candidate: unknown) {
      // A user's subclass inherits this method, but not the claim to every branded error.
      return this === type
        ? brand in Object(candidate)
        : Object[Symbol.hasInstance].call(this, candidate);
    },
  });
}
