const basePrototypes = /* @__PURE__ */ new WeakSet();
/** The members that each frozen prototype was written with. */
const lockedMembers = /* @__PURE__ */ new WeakMap<object, PropertyDescriptorMap>();

/**
 * Marks a class that both views and users extend. Its getters can be overridden by assignment, which
 * is what some compilers make of a field, and so can its methods after the first view has frozen it.
 */
export function markAsBase({ prototype }: { prototype: object }): true {
  basePrototypes.add(prototype);
  for (const [key, member] of membersOf(prototype)) {
    if ('get' in member) Object.defineProperty(prototype, key, { set: overrider(key) });
  }
  return true;
}

/**
 * Freezes a view and the classes that can be reached from it. A backing store may inherit from some
 * of those, so a method patched there would be called with it as `this`. Doing it for the first
 * view, and not on import, leaves the module free of side effects.
 *
 * `adapt` gets the prototype of each view class just before it is frozen.
 */
export function lockDown(view: object, adapt?: (prototype: object) => void): void {
  lockClass(parentOf(Object.freeze(view)), adapt);
}

function lockClass(prototype: object, adapt?: (prototype: object) => void): void {
  if (prototype === Object.prototype || lockedMembers.has(prototype)) return;
  const parent = parentOf(prototype);
  lockClass(parent, adapt);
  lockedMembers.set(prototype, Object.getOwnPropertyDescriptors(prototype));
  if (basePrototypes.has(prototype)) keepOverridable(prototype);
  else {
    // A view keeps plain methods, so that assigning to one fails as on any frozen object.
    if (basePrototypes.has(parent)) copyInheritedMethods({ prototype });
    adapt?.(prototype);
  }
  Object.freeze(Object.freeze(prototype).constructor);
}

/** A frozen method cannot be shadowed by `this.contains = …`, but a getter with a setter can. */
function keepOverridable(prototype: object): void {
  for (const [key, member] of membersOf(prototype)) {
    if (key === 'constructor' || !('value' in member)) continue;
    const method: unknown = member.value;
    Reflect.defineProperty(prototype, key, { get: () => method, set: overrider(key) });
  }
}

function overrider(key: PropertyKey): (this: object, value: unknown) => void {
  return function (value) {
    const member = { value, writable: true, enumerable: true, configurable: true };
    Reflect.defineProperty(this, key, member);
  };
}

/**
 * Gives a prototype its own copies of the methods that it inherits and that will be frozen. So an
 * owner stays an ordinary object, on which a method can be spied on and restored.
 */
export function copyInheritedMethods({ prototype }: { prototype: object }): true {
  for (let base = parentOf(prototype); base !== Object.prototype; base = parentOf(base)) {
    for (const [key, member] of membersOf(base)) {
      if (!Object.hasOwn(prototype, key)) Reflect.defineProperty(prototype, key, member);
    }
  }
  return true;
}

function membersOf(prototype: object): [PropertyKey, PropertyDescriptor][] {
  const members: PropertyDescriptorMap =
    lockedMembers.get(prototype) ?? Object.getOwnPropertyDescriptors(prototype);
  return Reflect.ownKeys(members).map((key) => [key, members[key] as PropertyDescriptor]);
}

function parentOf(object: object): object {
  return Object.getPrototypeOf(object) as object;
}
