import { checkOptions } from '#internal/arguments';
import { checkHandler, type JsonHandler } from '../events/json-handler.js';
import { type DescribeOptions, replacerFrom } from './replacer.js';
import { TextWalker } from './text-walker.js';
import { indentFrom, type LayoutOptions, TextWriter } from './text-writer.js';
import { ValueWalker } from './value-walker.js';

/** How {@link stringify} writes. */
export interface StringifyOptions extends LayoutOptions, DescribeOptions {}

/**
 * Drives a handler from a value in memory, by the rules of `JSON.stringify`, and returns its result.
 * Bigints work, and so does any depth.
 *
 * @throws InvalidJsonValueError with the path, for `NaN`, an infinity, a cycle, or a root that
 * `JSON.stringify` would leave out.
 * @example
 * ```ts
 * const value = { day: new Date(0), gone: undefined };
 * describeValue(value, new ValueJsonHandler()); // => { day: '1970-01-01T00:00:00.000Z' }
 * ```
 */
export function describeValue<R>(
  value: unknown,
  handler: JsonHandler<R>,
  options?: DescribeOptions,
): R {
  checkHandler('describeValue', handler);
  checkOptions('describeValue', options, ['replacer']);
  const replacer = replacerFrom('describeValue', options);
  return describe(value, handler, new ValueWalker(handler, { replacer }));
}

/**
 * Writes a value as `JSON.stringify` does, except that bigints work, `-0` stays `-0`, and a number
 * that is an unsafe integer gets an exponent. So `parseValue` gives back what went in.
 *
 * @throws InvalidJsonValueError as {@link describeValue} does.
 * @example
 * ```ts
 * stringify({ id: 2n ** 64n }); // => '{"id":18446744073709551616}'
 * stringify([new Set([1])], { replacer: (_, value) => (value instanceof Set ? [...value] : value) });
 * // => '[[1]]'
 * ```
 */
export function stringify(value: unknown, options?: StringifyOptions): string {
  checkOptions('stringify', options, ['indent', 'replacer']);
  const replacer = replacerFrom('stringify', options);
  const writer = new TextWriter(indentFrom('stringify', options?.indent), false);
  return describe(value, writer, new TextWalker(writer, { replacer }));
}

function describe<R>(value: unknown, handler: JsonHandler<R>, walker: ValueWalker): R {
  handler.onDocumentBegin();
  walker.walk(value);
  handler.onDocumentEnd();
  return handler.getResult();
}
