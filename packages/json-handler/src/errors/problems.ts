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

/** `excess` is the start of a comparison, such as "A line is longer". */
export function pastLimit(
  code: keyof typeof LIMIT_OPTIONS,
  excess: string,
  limit: number,
  location: JsonLocation | undefined,
  advice: Advice = { remedy: 'raiseLimit' },
): JsonLimitError {
  const size = code === 'max-match-size' ? `${limit} bytes` : limit;
  const problem = `${excess} than ${LIMIT_OPTIONS[code]}, ${size}`;
  const plainProblem = `${excess} than the limit of ${size}`;
  return advised(JsonLimitError, code, problem, location, advice, plainProblem);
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
