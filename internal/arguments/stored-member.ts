// Looks into containers without running their code.
import { isMap, isSet } from './shapes.js';

/** Reads a member, but passes over getters, inherited members and the `get` trap of a proxy. */
export function storedMember(container: object, key: string | number): unknown {
  // Its twin in `Object` is slower in V8.
  return Reflect.getOwnPropertyDescriptor(container, key)?.value;
}

export function isCollection(value: object): value is Set<unknown> | Map<unknown, unknown> {
  return isSet(value) || isMap(value);
}

/** The members of a `Set`, or the keys and values of a `Map`, whatever a subclass would give. */
export function* contentsOf(collection: object): Generator {
  if (isSet(collection)) yield* Set.prototype.values.call(collection);
  else for (const entry of Map.prototype.entries.call(collection)) yield* entry;
}
