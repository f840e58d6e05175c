/**
 * The error of a caller that got a promise from a schema and cannot wait. Zod also answers with one
 * when a sync schema throws, so a rejection becomes the error's `cause` as soon as it is known.
 */
export function refusePromisedAnswer(answer: PromiseLike<unknown>, message: string): TypeError {
  const error = new TypeError(message);
  answer.then(undefined, (cause: unknown) => {
    Reflect.defineProperty(error, 'cause', { value: cause, writable: true, configurable: true });
  });
  return error;
}
