// Problems that both a parser and a handler can find.
import { JsonHandlingError, JsonLimitError } from './errors.js';
import type { JsonLocation } from './location.js';

export function numberOutOfRange(location?: JsonLocation): JsonLimitError {
  const advice = "Set numbers: 'number' to get Infinity, or a function to get its text";
  return new JsonLimitError(
    'number-range',
    `A number is too large for a double\n${advice}`,
    location,
  );
}

export function matchTooLarge(maxMatchSize: number, location?: JsonLocation): JsonLimitError {
  const problem = `A value is larger than maxMatchSize, ${maxMatchSize} bytes`;
  const advice = 'Select its parts with a longer path, or raise the limit';
  return new JsonLimitError('max-match-size', `${problem}\n${advice}`, location);
}

export const USE_SELECT = "select(source, '$')";

export function wrongDocumentCount(caller: string, found: 'a second' | 'none'): JsonHandlingError {
  const problem = `expected one complete document, got ${found}`;
  const message = `${caller}: ${problem}. To read any number of them, use ${USE_SELECT}`;
  return new JsonHandlingError('document-count', message);
}
