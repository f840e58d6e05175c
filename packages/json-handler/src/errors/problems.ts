// Problems that both a parser and a handler can find.
import { JsonHandlingError, JsonLimitError } from './errors.js';
import type { JsonLocation } from './location.js';
import { advised, type Remedy } from './remedies.js';

export function numberOutOfRange(
  location?: JsonLocation,
  remedy: Remedy = 'allowOverflow',
): JsonLimitError {
  const problem = 'A number is too large for a double';
  return advised(JsonLimitError, 'number-range', problem, location, { remedy });
}

export function matchTooLarge(maxMatchSize: number, location?: JsonLocation): JsonLimitError {
  const problem = `A value is larger than maxMatchSize, ${maxMatchSize} bytes`;
  return advised(JsonLimitError, 'max-match-size', problem, location, { remedy: 'selectParts' });
}

export const USE_SELECT = "select(source, '$')";

export function wrongDocumentCount(caller: string, found: 'a second' | 'none'): JsonHandlingError {
  const problem = `expected one complete document, got ${found}`;
  const message = `${caller}: ${problem}. To read any number of them, use ${USE_SELECT}`;
  return new JsonHandlingError('document-count', message);
}

export function stringTooLongToHold(location?: JsonLocation): JsonLimitError {
  const problem = 'A string is longer than any that this runtime can hold';
  return advised(JsonLimitError, 'max-string-length', problem, location, {
    remedy: 'readInPieces',
  });
}
