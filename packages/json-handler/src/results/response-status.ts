import { JsonError } from '../errors/errors.js';

/** Makes a `JsonError` name the status, if `source` is a response that is not `ok`. */
export function nameStatus(source: unknown, error: unknown): void {
  const { ok, status, statusText = '' } = Object(source) as Partial<Response>;
  if (ok !== false || status === undefined || !(error instanceof JsonError)) return;
  const reason = /^[ -~]{1,60}$/.test(statusText) ? ` ${statusText}` : '';
  const note = `The response has status ${status}${reason}. `;
  const { message, stack } = error;
  if (message.startsWith(note)) return;
  error.message = note + message;
  // An uncaught error is shown by its stack, which has the message as it was at first.
  if (stack?.includes(error.message) === false)
    error.stack = stack.replace(message, () => error.message);
}

/** Does the same for the errors that go to a callback. */
export function namingStatus<E>(
  source: unknown,
  onError: ((error: E) => void) | undefined,
): ((error: E) => void) | undefined {
  if (onError === undefined || (Object(source) as Partial<Response>).ok !== false) return onError;
  return (error) => {
    nameStatus(source, error);
    return onError(error);
  };
}
