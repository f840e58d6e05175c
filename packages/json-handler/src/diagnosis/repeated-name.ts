import { type JsonError, JsonHandlingError, JsonSyntaxError } from '../errors/errors.js';
import type { JsonLocation } from '../errors/location.js';
import { quoteVisibly } from '../paths/format.js';

/** The error of an `option` that forbids it. Without a location, the events come from no text. */
export function repeatedName(
  name: string,
  location: JsonLocation | undefined,
  option = "duplicateNames is 'error'",
): JsonError {
  const shown = quoteVisibly(name.slice(0, 100));
  const problem = `The name ${shown} is repeated, and ${option}`;
  return location
    ? new JsonSyntaxError('duplicate-name', problem, location)
    : new JsonHandlingError('duplicate-name', problem);
}
