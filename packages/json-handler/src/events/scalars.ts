import type { JsonHandler } from './json-handler.js';
import { doubleText, longText } from './numbers.js';

/** What gets the numbers and strings of a driver that has them as values, and not as text. */
export type ScalarReceiver = Pick<JsonHandler<unknown>, 'onLong' | 'onDouble' | 'onString'>;

/**
 * Gives the handler itself, unless it has left one of those methods idle because it has `onNumber` or
 * `onStringPiece`. Such values then go there.
 */
export function scalarReceiverOf(handler: JsonHandler<unknown>): ScalarReceiver {
  const hasNumberText = handler.onNumber !== undefined;
  const hasPieces = handler.onStringPiece !== undefined;
  const idle = hasNumberText || hasPieces ? idleBaseOf(handler) : undefined;
  if (idle === undefined) return handler;
  const longsAsText = hasNumberText && handler.onLong === idle.onLong;
  const doublesAsText = hasNumberText && handler.onDouble === idle.onDouble;
  const stringsAsPieces = hasPieces && handler.onString === idle.onString;
  if (!longsAsText && !doublesAsText && !stringsAsPieces) return handler;
  return {
    onLong: (value) => (longsAsText ? handler.onNumber?.(longText(value)) : handler.onLong(value)),
    onDouble: (value) =>
      doublesAsText && Number.isFinite(value)
        ? handler.onNumber?.(doubleText(value))
        : handler.onDouble(value),
    onString: (value) =>
      stringsAsPieces ? handler.onStringPiece?.(value, true) : handler.onString(value),
  };
}

/** Finds the prototype of `IdleJsonHandler` by its shape, since it may be that of another build. */
function idleBaseOf(handler: object): ScalarReceiver | undefined {
  let base: object | undefined;
  let ancestor = Object.getPrototypeOf(handler) as object | null;
  for (; ancestor !== null; ancestor = Object.getPrototypeOf(ancestor) as object | null) {
    if (Object.hasOwn(ancestor, 'checkDoubleValue')) base = ancestor;
  }
  return base as ScalarReceiver | undefined;
}
