/** Reads a member, but passes over getters, inherited members and the `get` trap of a proxy. */
export function storedMember(container: object, key: string | number): unknown {
  // Its twin in `Object` is slower in V8.
  return Reflect.getOwnPropertyDescriptor(container, key)?.value;
}
