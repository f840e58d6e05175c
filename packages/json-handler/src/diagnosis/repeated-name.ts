import { type JsonError, JsonHandlingError, JsonSyntaxError } from '../errors/errors.js';
import type { JsonLocation } from '../errors/location.js';
import { advised } from '../errors/remedies.js';
import { quoteVisibly } from '../paths/format.js';

/** The error of an `option` that forbids it. Without a location, the events come from no text. */
export function repeatedName(
  name: string,
  location: JsonLocation | undefined,
  option = "duplicateNames is 'error'",
): JsonError {
  const plainProblem = `The name ${quoteVisibly(name.slice(0, 100))} is repeated`;
  const problem = `${plainProblem}, and ${option}`;
  return location
    ? advised(JsonSyntaxError, 'duplicate-name', problem, location, undefined, plainProblem)
    : new JsonHandlingError('duplicate-name', problem);
}
