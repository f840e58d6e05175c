import { ignore, isPromiseLike, type Failure } from './step.js';

/** Closes something. It tells of a failure by throwing or rejecting. */
export type Closer = () => unknown;

/** A close that is under way, or `undefined` for one that is over and went well. */
export type Closing = Promise<void> | undefined;

/** Runs a closer now. Its rejection counts as handled, so that a caller may drop the promise. */
export function startClosing(close: Closer): Closing {
  let closing: Promise<void>;
  try {
    const result = close();
    if (!isPromiseLike(result)) return undefined;
    closing = Promise.resolve(result).then(ignore);
  } catch (error) {
    closing = rejection(error);
  }
  closing.catch(ignore);
  return closing;
}

/** Runs all the closers at once, waits for each, and fails with the first one's error. */
export function closeTogether(closers: readonly Closer[]): Closing {
  const closings = closers.map(startClosing).filter((closing) => closing !== undefined);
  return closings.length < 2 ? closings[0] : closeInTurn(closings.map((closing) => () => closing));
}

/** Runs each closer when the one before it is over, and fails with the first error. */
export function closeInTurn(closers: readonly Closer[]): Closing {
  for (let index = 0; index < closers.length; index++) {
    const closing = startClosing(closers[index] as Closer);
    if (closing === undefined) continue;
    const rest = closers.slice(index + 1);
    return rest.length === 0 ? closing : startClosing(() => awaitInTurn([() => closing, ...rest]));
  }
  return undefined;
}

async function awaitInTurn(closers: readonly Closer[]): Promise<void> {
  let failure: Failure | undefined;
  for (const close of closers) {
    try {
      await close();
    } catch (error) {
      failure ??= { error };
    }
  }
  if (failure) throw failure.error;
}

/** Rejects with whatever was thrown, which need not be an `Error`. */
export function rejection(error: unknown): Promise<never> {
  // eslint-disable-next-line @typescript-eslint/prefer-promise-reject-errors
  return Promise.reject(error);
}
