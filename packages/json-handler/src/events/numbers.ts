import { numberOutOfRange } from '../errors/problems.js';
import { integerFrom } from '../tape/wide-integers.js';
import { hooksOf, type ParserContext } from './hooks.js';
import type { JsonHandler } from './json-handler.js';

export function wantsNumberText(handler: JsonHandler<unknown>): boolean {
  return handler.onNumber !== undefined && hooksOf(handler).prefersNumberText?.() !== false;
}

export function refusesOverflow(handler: JsonHandler<unknown>): boolean {
  return hooksOf(handler).refusesOverflow?.() ?? !wantsNumberText(handler);
}

export function isNumberText(text: unknown): boolean {
  return typeof text === 'string' && /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?$/.test(text);
}

export function isIntegerText(text: string): boolean {
  return !/[.eE]/.test(text);
}

/** Gives a number's text to `onLong` or `onDouble`, as a parser would. */
export function sendConverted(
  handler: JsonHandler<unknown>,
  text: string,
  context?: ParserContext,
): void {
  const numbers = context?.settings.numbers ?? 'auto';
  if (isIntegerText(text))
    return handler.onLong(numbers === 'number' ? Number(text) : integerFrom(text));
  const value = Number(text);
  if (numbers !== 'auto' || Number.isFinite(value)) return handler.onDouble(value);
  // Of the drivers, only our own parser takes the option `numbers`.
  const takesOption = context?.rehearsals !== undefined || handler.onNumber !== undefined;
  throw numberOutOfRange(context?.locate(), takesOption ? 'allowOverflow' : 'takeNumberText');
}

/** Gives a number's text to a handler in the form that it wants. */
export function sendNumber(
  handler: JsonHandler<unknown>,
  text: string,
  context?: ParserContext,
): void {
  return handler.onNumber ? handler.onNumber(text) : sendConverted(handler, text, context);
}

export function longText(value: number | bigint): string {
  if (typeof value === 'number' && !Number.isSafeInteger(value)) return String(BigInt(value));
  return Object.is(value, -0) ? '-0' : String(value);
}

/** An unsafe integer gets an exponent, or it would be read back as a bigint. */
export function doubleText(value: number): string {
  if (Math.abs(value) > Number.MAX_SAFE_INTEGER) return value.toExponential();
  return Object.is(value, -0) ? '-0' : String(value);
}
