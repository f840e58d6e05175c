const lockedPrototypes = /* @__PURE__ */ new WeakSet();

/**
 * Freezes a view and the classes that can be reached from it. Owners inherit from some of those,
 * so a method patched there would be called with an owner as `this`. Doing it for the first view,
 * and not on import, leaves the module free of side effects.
 */
export function lockDown(view: object): void {
  Object.freeze(view);
  let prototype = Object.getPrototypeOf(view) as object;
  while (prototype !== Object.prototype && !lockedPrototypes.has(prototype)) {
    lockedPrototypes.add(Object.freeze(prototype));
    Object.freeze(prototype.constructor);
    prototype = Object.getPrototypeOf(prototype) as object;
  }
}

/**
 * Gives a prototype its own copies of the methods that it inherits and that will be frozen, so that
 * an owner stays an ordinary object, on which a method can be assigned or spied on.
 */
export function copyInheritedMethods({ prototype }: { prototype: object }): true {
  let base = prototype;
  while ((base = Object.getPrototypeOf(base) as object) !== Object.prototype) {
    for (const key of Reflect.ownKeys(base)) {
      if (Object.hasOwn(prototype, key)) continue;
      Object.defineProperty(prototype, key, Object.getOwnPropertyDescriptor(base, key) as object);
    }
  }
  return true;
}
