/** Gives an object a member of its own, where an assignment might run a setter, such as that of `__proto__`. */
export function defineMember(
  object: object,
  name: string,
  value: unknown,
  enumerable = true,
): void {
  Object.defineProperty(object, name, { value, enumerable, writable: true, configurable: true });
}
