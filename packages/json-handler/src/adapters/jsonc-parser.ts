import { checkFunction, checkString } from '#internal/arguments';
import type { HandlerCall } from '../events/calls/handler-call.js';
import type { JsonHandler } from '../events/json-handler.js';
import { EventBridge, eventOf, isCutToken } from './event-bridge.js';

/** The callbacks that the adapter gives to `visit` of jsonc-parser. */
export interface JsoncVisitor {
  /** An object begins. */
  onObjectBegin(offset: number): void;
  /** A name. */
  onObjectProperty(name: string, offset: number): void;
  /** An object ends. */
  onObjectEnd(offset: number): void;
  /** An array begins. */
  onArrayBegin(offset: number): void;
  /** An array ends. */
  onArrayEnd(offset: number): void;
  /** Any other value. */
  onLiteralValue(value: unknown, offset: number, length: number): void;
  /** An error. */
  onError(code: number, offset: number): void;
}

/** These stand in the order of its `ParseErrorCode`, which begins at 1. */
const PROBLEMS = [
  'Unexpected character',
  'Malformed number',
  'Expected a name in double quotes',
  'Expected a value',
  "Expected ':'",
  "Expected ','",
  "Expected '}'",
  "Expected ']'",
  'Expected nothing after the document',
  'Unexpected comment',
  'Unexpected end of a comment',
  'Unexpected end of a string',
  'Unexpected end of a number',
  'Malformed \\u escape',
  'Unknown escape',
  'A control character in a string must be escaped',
];
/** `visit` recurses, and would overflow the stack. */
const MAX_DEPTH = 1000;

/**
 * Drives a handler from `visit` of jsonc-parser, stops at the first error, which that does not, and
 * returns the handler's result. To give `visit` options, wrap it.
 *
 * @throws JsonSyntaxError with a path and a position; JsonLimitError beyond a depth of 1,000.
 * @example
 * ```ts
 * import { TextJsonHandler } from '@x/json-handler';
 * import { visit } from 'jsonc-parser';
 *
 * fromJsoncParser(visit, '[1.50] // a price', new TextJsonHandler()); // => '[1.50]'
 * ```
 */
export function fromJsoncParser<R>(
  visit: (text: string, visitor: JsoncVisitor) => unknown,
  text: string,
  handler: JsonHandler<R>,
): R {
  checkFunction('fromJsoncParser', 'visit', visit);
  checkString('fromJsoncParser', 'text', text);
  let latest = 0;
  const positionAt = positionsIn(text);
  const bridge = new EventBridge('fromJsoncParser', handler, () => positionAt(latest));
  const add = (event: HandlerCall, offset: number) => {
    latest = offset;
    bridge.addWithComma(event);
    if (bridge.order.depth > MAX_DEPTH) {
      throw bridge.limitError('max-depth', `Arrays and objects nest deeper than ${MAX_DEPTH}`);
    }
  };
  // It reports the end of a container that is not closed too, and only then the error.
  const close = (type: 'arrayEnd' | 'objectEnd', offset: number) => {
    if (offset < text.length) add({ type }, offset);
  };

  // A blank in place of a byte-order mark, which it refuses, keeps the offsets.
  visit(text.replace(/^\ufeff/, ' '), {
    onObjectBegin: (offset) => add({ type: 'objectBegin' }, offset),
    onObjectProperty: (value, offset) => add({ type: 'name', value }, offset),
    onObjectEnd: (offset) => close('objectEnd', offset),
    onArrayBegin: (offset) => add({ type: 'arrayBegin' }, offset),
    onArrayEnd: (offset) => close('arrayEnd', offset),
    onLiteralValue(value, offset, length) {
      if (typeof value !== 'number') add(eventOf(value as string | boolean | null), offset);
      else add({ type: 'number', value: text.slice(offset, offset + length) }, offset);
    },
    onError(code, offset) {
      latest = offset;
      if (offset === text.length) bridge.checkEnd();
      if (bridge.isAfterDocument && /[[{"\-\dtfn]/.test(text.charAt(offset)))
        throw bridge.extraDocument();
      if (isCutAt(text, offset, bridge)) throw bridge.truncated();
      throw bridge.error('malformed', PROBLEMS[code - 1] ?? `Error ${code}`);
    },
  });
  return bridge.finish();
}

/** Whether the text ends in a token or a comment that begins at `offset`, and may stand there. */
function isCutAt(text: string, offset: number, bridge: EventBridge<unknown>): boolean {
  const rest = text.slice(offset);
  if (rest.startsWith('/')) return rest === '/' || (rest[1] === '*' && !rest.includes('*/', 2));
  const before = text.slice(0, offset).trimEnd();
  // It reports no commas and colons, so the text must show them. A comment may hide one.
  const isSeparated =
    before === '' ||
    /[[{,:/]/.test(before.slice(-1)) ||
    /\/\//.test(before.slice(before.lastIndexOf('\n') + 1));
  return isSeparated && (rest.startsWith('"') || !bridge.isBetweenEntries) && isCutToken(rest);
}

/** Each answer goes on from the one before, so that a handler may ask at every event. */
function positionsIn(text: string) {
  const start = { offset: 0, line: 1, column: 1 };
  let known = start;
  return (offset: number) => {
    const from = offset < known.offset ? start : known;
    let { line, column } = from;
    for (const character of text.slice(from.offset, offset)) {
      if (character === '\n') line++;
      column = character === '\n' ? 1 : column + 1;
    }
    return (known = { offset, line, column });
  };
}
