// Says what went wrong in the words of the command line.
import { getSystemErrorMap } from 'node:util';
import { JsonError, JsonPathError } from '../errors/errors.js';
import { describePlace, type JsonLocation } from '../errors/location.js';
import { type Remedy, reworded } from '../errors/remedies.js';
import { load } from './runtime.js';

/** The command line is wrong. */
export class WrongCallError extends Error {}

/** The job cannot be done. Its message is all that the user needs, or is empty if all has been said. */
export class Failure extends Error {}

const FLAG_WORDING: Record<Remedy, string> = {
  allowComments: 'JSON has no comments; add --jsonc to allow those with // or /*',
  allowTrailingCommas: 'JSON has no trailing comma; add --jsonc to allow it',
  allowNonFinite: 'JSON has no NaN or Infinity; add --allow-non-finite to read them',
  nameCodePage: 'If it is in a legacy code page, name that, as in --encoding windows-1252',
  checkEncoding: 'Check --encoding',
  selectParts: 'Select its parts with a longer path, or with --field',
  gunzip: 'It was compressed twice; unpack it once first',
  readSeveralInLine: 'To read several, leave out --lines',
  readAcrossLines: 'It is cut short, or documents span lines and --lines does not fit',
  readOneArray: "If the input is one array, leave out --lines and use the path '$[*]'",
  // The command has no flag for these, or does by itself what they advise.
  skipBadLines: '',
  allowOverflow: '',
  takeNumberText: '',
  allowEmpty: '',
  readSeveral: '',
  readSequence: '',
  readInPieces: '',
  openFile: '',
  roundIntegers: '',
  raiseLimit: '',
};

const explanations = new WeakMap<Error, string[]>();

/** Adds a sentence to what the user will be told of an error in the input. */
export function explain(error: JsonError, sentence: string): void {
  explanations.set(error, [sentence]);
}

/** Makes bad or unreadable input a `Failure` that names it. Any other error stays as it is. */
export function blame(inputName: string, error: unknown): unknown {
  const problem = error instanceof JsonPathError ? undefined : inputProblemOf(error);
  return problem === undefined ? error : new Failure(`${inputName}: ${problem}`);
}

function inputProblemOf(error: unknown): string | undefined {
  if (error instanceof JsonError) {
    return [reworded(error, FLAG_WORDING), ...(explanations.get(error) ?? [])].join('. ');
  }
  const { code, syscall, message } = error as NodeJS.ErrnoException;
  if (code?.startsWith('Z_')) return message;
  if (code === 'EISDIR') return 'It is a folder, not a file';
  return syscall === undefined ? undefined : `It cannot be read: ${causeOf(error as Error)}`;
}

export function withoutPlace(error: JsonError & JsonLocation): string {
  return inputProblemOf(error)?.split(` ${describePlace(error)}`)[0] ?? '';
}

/** The system's own words, without the code and the name of the call. */
export function causeOf({ errno, message }: NodeJS.ErrnoException): string {
  return getSystemErrorMap().get(errno ?? 0)?.[1] ?? message;
}

/** Runs work on a temporary file, whose errors become a `Failure`. */
export async function onDisk<T>(work: () => T | Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    // What goes wrong with the file is the `cause`.
    const { cause } = error as Error;
    if (cause === undefined) throw error;
    const problem = `Cannot use a temporary file in ${load('node:os').tmpdir()}: ${causeOf(cause as Error)}`;
    throw new Failure(`${problem}. Set TMPDIR to another folder`);
  }
}
