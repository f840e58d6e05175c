// A structured clone makes a plain `{ text }` of a `rawNumber`. But it keeps which references are the same
// object, so a message carries a list of its raw numbers, and the receiver gives those their class again.
import { isMap, isSet, tagOf } from '#internal/arguments';
import { isRawNumber, restoreRawNumber } from '#internal/numbers';
import { isPlainObject } from './payload.js';

const LIST = 'batchWorkerRawNumbers';

/** Adds the list to a message of our own, if there are raw numbers in it. */
export function listRawNumbers<M extends object>(message: M): M {
  const found: object[] = [];
  // The loop also visits what is added to the set meanwhile.
  const objects = new Set<object>([message]);
  for (const object of objects) {
    if (isRawNumber(object)) found.push(object);
    else {
      for (const member of membersOf(object)) {
        if (typeof member === 'object' && member !== null) objects.add(member);
      }
    }
  }
  return found.length > 0 ? Object.assign(message, { [LIST]: found }) : message;
}

export function hasRawNumberList(message: unknown): message is { [LIST]: unknown } {
  return typeof message === 'object' && message !== null && LIST in message;
}

/** Makes raw numbers of what a message lists, and takes the list off. */
export function restoreRawNumbers<M>(message: M): M {
  if (!hasRawNumberList(message)) return message;
  for (const copy of message[LIST] as object[]) restoreRawNumber(copy);
  Reflect.deleteProperty(message, LIST);
  return message;
}

/** What a structured clone copies with an object. */
function membersOf(object: object): Iterable<unknown> {
  if (Array.isArray(object)) return object as unknown[];
  if (isPlainObject(object)) return Object.values(object);
  if (ArrayBuffer.isView(object)) return [];
  if (isMap(object)) return [...object.keys(), ...object.values()];
  if (isSet(object)) return object.values();
  return tagOf(object) === 'Error' ? [(object as Error).cause] : Object.values(object);
}
