// What a source adds to an error about its content: a response its status, a file its name.
import { hasMethod } from '#internal/arguments';
import { isResponse } from '../decoding/chunks.js';
import { JsonError } from '../errors/errors.js';

/**
 * The key of a method by which a source amends an error. Other builds look it up too, so a change to
 * its contract needs a new number.
 */
export const AMEND_ERROR: unique symbol = /* @__PURE__ */ Symbol.for('@x/json-handler/amend.1');

export interface AmendingSource {
  /** It may get the same error twice. */
  [AMEND_ERROR](error: JsonError): void;
}

export function hasNotes(source: unknown): boolean {
  return isResponse(source) || hasMethod(source, AMEND_ERROR);
}

/** Adds to a `JsonError` what its source knows. */
export function noteSource(source: unknown, error: unknown): void {
  if (!(error instanceof JsonError)) return;
  if (hasMethod(source, AMEND_ERROR)) return (source as AmendingSource)[AMEND_ERROR](error);
  const { ok, status, statusText = '' } = Object(source) as Partial<Response>;
  if (ok !== false || status === undefined) return;
  const reason = /^[ -~]{1,60}$/.test(statusText) ? ` ${statusText}` : '';
  const note = `The response has status ${status}${reason}. `;
  if (!error.message.startsWith(note)) rewrite(error, note + error.message);
}

/** Does the same for the errors that go to a callback. */
export function notingSource<E, Rest extends unknown[]>(
  source: unknown,
  onError: ((error: E, ...rest: Rest) => void) | undefined,
): typeof onError {
  if (onError === undefined || !hasNotes(source)) return onError;
  return (error, ...rest) => {
    noteSource(source, error);
    return onError(error, ...rest);
  };
}

/** Gives an error another message. */
export function rewrite(error: Error, newMessage: string): void {
  const { message, stack } = error;
  error.message = newMessage;
  // An uncaught error is shown by its stack, which has the message as it was at first.
  if (stack?.includes(newMessage) === false) error.stack = stack.replace(message, () => newMessage);
}
