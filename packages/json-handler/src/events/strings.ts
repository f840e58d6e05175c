import { stringTooLongToHold } from '../errors/problems.js';
import { hooksOf, type ParserContext } from './hooks.js';
import { IdleJsonHandler } from './idle.js';
import type { JsonHandler } from './json-handler.js';

export function wantsStringPieces(handler: JsonHandler<unknown>): boolean {
  if (handler.onStringPiece === undefined) return false;
  return hooksOf(handler).prefersStringPieces?.(handler) !== false;
}

/** Whether a handler has left `onString` idle, so that no string need be held for it. */
export function ignoresStrings(handler: JsonHandler<unknown>): boolean {
  return handler.onString === IdleJsonHandler.prototype.onString;
}

/** Makes strings of their pieces again, one at a time. */
export class StringJoiner {
  /** The pieces so far, or `undefined` between strings. */
  text: string | undefined = undefined;

  /** Returns the string if `isLast`. */
  add(piece: string, isLast: boolean, context?: ParserContext): string | undefined {
    let text = piece;
    try {
      if (this.text !== undefined) text = this.text + piece;
    } catch {
      throw stringTooLongToHold(context?.locate());
    }
    this.text = isLast ? undefined : text;
    return isLast ? text : undefined;
  }

  /** Gives a piece to a handler that takes pieces, and the whole string to any other. */
  send(
    handler: JsonHandler<unknown>,
    piece: string,
    isLast: boolean,
    context?: ParserContext,
  ): void {
    if (handler.onStringPiece) return handler.onStringPiece(piece, isLast);
    const text = this.add(piece, isLast, context);
    if (text !== undefined) return handler.onString(text);
  }
}
