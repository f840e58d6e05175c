// Says what went wrong in the words of the command line.
import { getSystemErrorMap } from 'node:util';
import { JsonError, JsonPathError } from '../errors/errors.js';
import { type Remedy, reworded } from '../errors/remedies.js';

/** The command line is wrong. */
export class WrongCallError extends Error {}

/** The job cannot be done. Its message is all that the user needs. */
export class Failure extends Error {}

const FLAG_WORDING: Record<Remedy, string> = {
  allowComments: 'JSON has no comments; add --jsonc to allow those with // or /*',
  allowTrailingCommas: 'JSON has no trailing comma; add --jsonc to allow it',
  allowNonFinite: 'JSON has no NaN or Infinity; add --allow-non-finite to read them',
  nameCodePage: 'If it is in a legacy code page, name that, as in --encoding windows-1252',
  checkEncoding: 'Check --encoding',
  selectParts: 'Select its parts with a longer path, or with --field',
  gunzip: 'It was compressed twice; unpack it once first',
  // The command has no flag for these, or does by itself what they advise.
  skipBadLines: '',
  allowOverflow: '',
  allowEmpty: '',
  readSeveral: '',
  readSeveralInLine: '',
  readAcrossLines: '',
  readSequence: '',
  readOneArray: '',
  readInPieces: '',
  openFile: '',
  roundIntegers: '',
  raiseLimit: '',
};

/** Makes bad or unreadable input a `Failure` that names it. Any other error stays as it is. */
export function blame(inputName: string, error: unknown): unknown {
  const problem = error instanceof JsonPathError ? undefined : inputProblemOf(error);
  return problem === undefined ? error : new Failure(`${inputName}: ${problem}`);
}

function inputProblemOf(error: unknown): string | undefined {
  if (error instanceof JsonError) {
    const message = reworded(error.message, FLAG_WORDING);
    return message.replace(/^([\w ]+ than) max[A-Z]\w+, /, '$1 the limit of ');
  }
  const { code, syscall, message } = error as NodeJS.ErrnoException;
  if (code?.startsWith('Z_')) return message;
  if (code === 'EISDIR') return 'It is a folder, not a file';
  return syscall === undefined ? undefined : `It cannot be read: ${causeOf(error as Error)}`;
}

/** The system's own words, without the code and the name of the call. */
export function causeOf({ errno, message }: NodeJS.ErrnoException): string {
  return getSystemErrorMap().get(errno ?? 0)?.[1] ?? message;
}

export function pathProblemOf({ message }: JsonPathError): string {
  return message
    .replace(/^\w+: where/, '--where')
    .replace(/^\w+: for the field/, 'For --field')
    .replace(/^\w+: the/, 'The');
}
