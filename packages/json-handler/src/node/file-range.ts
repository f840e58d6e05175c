import { fileURLToPath } from 'node:url';
import { checkNonNegativeInteger, checkNumber, mustBe, tagOf } from '#internal/arguments';

/** A part of a file. It is plain data, which can be sent to a thread or put in a job. */
export interface FileRange {
  /** The path of the file. */
  readonly file: string;
  /** The offset of the first byte. */
  readonly start: number;
  /** The offset after the last byte. */
  readonly end: number;
}

export function pathFrom(caller: string, file: unknown): string {
  if (typeof file === 'string') return file;
  if (tagOf(file) === 'URL') return fileURLToPath(String(file));
  throw new TypeError(mustBe(caller, 'file', 'a path or a file URL', file));
}

/** A whole file is a range whose end is `Infinity`. */
export function rangeFrom(caller: string, fileOrRange: unknown): FileRange {
  if (!('file' in Object(fileOrRange))) {
    return { file: pathFrom(caller, fileOrRange), start: 0, end: Infinity };
  }
  const { file, start, end } = fileOrRange as FileRange;
  checkNonNegativeInteger(caller, 'start', start);
  const rule = `an integer that is at least start, ${start}`;
  checkNumber(caller, 'end', end, rule, () => Number.isInteger(end) && end >= start);
  return { file: pathFrom(caller, file), start, end };
}
