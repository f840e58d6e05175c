import type { Position } from '../errors/location.js';
import type { JsonPathKeys } from '../paths/format.js';

/**
 * A value in a chain of all that one match has, in the order of the input. It lets a reader that
 * keeps no text place an error later.
 */
export class LoggedValue {
  next: LoggedValue | undefined = undefined;
  readonly depth: number;
  readonly key: string | number | undefined;
  readonly position: Position;

  constructor(
    previous: LoggedValue | undefined,
    depth: number,
    key: string | number | undefined,
    position: Position,
  ) {
    if (previous) previous.next = this;
    this.depth = depth;
    this.key = key;
    this.position = position;
  }
}

/** Where the member at some keys begins, or else the last value on the way there. */
export function findLogged(value: LoggedValue, keys: JsonPathKeys, takesFirst: boolean): Position {
  for (const key of keys) {
    const member = memberOf(value, key, takesFirst);
    if (member === undefined) break;
    value = member;
  }
  return value.position;
}

function memberOf({ depth, next }: LoggedValue, key: string | number, takesFirst: boolean) {
  let member: LoggedValue | undefined;
  for (let inner = next; inner && inner.depth > depth; inner = inner.next) {
    if (inner.depth !== depth + 1 || inner.key !== key) continue;
    if (takesFirst) return inner;
    member = inner;
  }
  return member;
}
