// Makes an error name its file, and its place in the whole of it.
import { describePlace, type JsonLocation } from '../errors/location.js';
import { rewrite } from '../results/source-notes.js';
import type { FileRange } from './file-range.js';
import { linesBefore } from './line-count.js';

/** Gives an error the property `file`, and that name in its message, unless it has a file already. */
export function nameFile(error: unknown, file: string): unknown {
  if (typeof error !== 'object' || error === null || 'file' in error) return error;
  const { message } = error as Error;
  // The system's errors have it if they come from opening.
  if (!message.endsWith(`'${file}'`)) rewrite(error as Error, `${file}: ${message}`);
  return Object.assign(error, { file });
}

/** Gives a function that amends the errors which were found in the content of a range. */
export function placingErrorsIn({ file, start }: FileRange): (error: Error) => void {
  let lines: number | undefined;
  return (error) => {
    if ('file' in error) return;
    if (start > 0 && isLocated(error)) {
      const place = describePlace(error);
      lines ??= linesBefore(file, start);
      const line = lines < 0 ? -1 : error.line + lines;
      Object.assign(error, { offset: error.offset + start, line });
      rewrite(
        error,
        error.message.replace(place, () => describePlace(error)),
      );
    }
    nameFile(error, file);
  };
}

function isLocated(error: Error): error is Error & JsonLocation {
  return ((error as Partial<JsonLocation>).offset ?? -1) >= 0;
}
