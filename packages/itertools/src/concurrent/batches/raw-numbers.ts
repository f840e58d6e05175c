// A structured clone makes a plain `{ text }` of a `rawNumber`. But it keeps which references are the same
// object, so a message carries a list of its raw numbers, and the receiver gives those their class again.
import { isMap, isSet, tagOf } from '#internal/arguments';
import { isRawNumber, restoreRawNumber } from '#internal/numbers';

const LIST = 'batchWorkerRawNumbers';
const FEW_MEMBERS = 32;

/** Adds the list to a message of our own, if there are raw numbers in it. */
export function listRawNumbers<M extends object>(message: M): M {
  const found: object[] = [];
  const toSearch: object[] = [message];
  const searched = new Set<object>();
  for (let object; (object = toSearch.pop());) {
    if (isRawNumber(object)) found.push(object);
    else if (!searched.has(object)) {
      const members = membersOf(object);
      const before = toSearch.length;
      for (const member of members) {
        if (typeof member === 'object' && member !== null) toSearch.push(member);
      }
      // A small object that leads to no other costs less to search again than to remember.
      if (toSearch.length > before || members.length > FEW_MEMBERS) searched.add(object);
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
function membersOf(object: object): readonly unknown[] {
  if (Array.isArray(object)) return object as unknown[];
  if (object.constructor === Object) return Object.values(object);
  if (ArrayBuffer.isView(object)) return [];
  if (isMap(object)) return [...object.keys(), ...object.values()];
  if (isSet(object)) return [...object];
  return tagOf(object) === 'Error' ? [(object as Error).cause] : Object.values(object);
}
