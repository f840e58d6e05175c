// Problems that both a parser and a handler can find.
import { JsonHandlingError, JsonLimitError } from './errors.js';
import type { JsonLocation } from './location.js';
import { type Advice, advised, type Remedy } from './remedies.js';

export function numberOutOfRange(
  location?: JsonLocation,
  remedy: Remedy = 'allowOverflow',
): JsonLimitError {
  const problem = 'A number is too large for a double';
  return advised(JsonLimitError, 'number-range', problem, location, { remedy });
}

const LIMIT_OPTIONS = {
  'max-depth': 'maxDepth',
  'max-number-length': 'maxNumberLength',
  'max-string-length': 'maxStringLength',
  'max-match-size': 'maxMatchSize',
} as const;

type LimitCode = keyof typeof LIMIT_OPTIONS;

const naming = (code: LimitCode) => ` than ${LIMIT_OPTIONS[code]}, `;

/** `excess` is the start of a comparison, such as "A line is longer". */
export function pastLimit(
  code: LimitCode,
  excess: string,
  limit: number,
  location: JsonLocation | undefined,
  advice: Advice = { remedy: 'raiseLimit' },
): JsonLimitError {
  const problem = `${excess}${naming(code)}${limit}${code === 'max-match-size' ? ' bytes' : ''}`;
  return advised(JsonLimitError, code, problem, location, advice);
}

/** The message of an error with this code, for those who have no option to set its limit. */
export function withoutLimitName(message: string, code: string): string {
  if (!(code in LIMIT_OPTIONS)) return message;
  return message.replace(naming(code as LimitCode), ' than the limit of ');
}

export function matchTooLarge(limit: number, location?: JsonLocation): JsonLimitError {
  const advice = { remedy: 'selectParts' } as const;
  return pastLimit('max-match-size', 'A value is larger', limit, location, advice);
}

export function wrongDocumentCount(caller: string, found: 'a second' | 'none'): JsonHandlingError {
  const problem = `expected one complete document, got ${found}`;
  const message = `${caller}: ${problem}. To read any number of them, use select(source, '$')`;
  return new JsonHandlingError('document-count', message);
}

export function stringTooLongToHold(location?: JsonLocation): JsonLimitError {
  const problem = 'A string is longer than any that this runtime can hold';
  return advised(JsonLimitError, 'max-string-length', problem, location, {
    remedy: 'readInPieces',
  });
}
