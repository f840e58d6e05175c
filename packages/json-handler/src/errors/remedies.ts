import { describeLocation, type JsonLocation, UNKNOWN_LOCATION } from './location.js';

/** Every sentence of advice that names an option or a function of this package. */
const WORDING = {
  allowComments: "JSON has no comments; set syntax: 'jsonc' to allow those with // or /*",
  allowTrailingCommas: "JSON has no trailing comma; set syntax: 'jsonc' to allow it",
  allowNonFinite: 'JSON has no NaN or Infinity; set allowNonFinite: true to read them',
  skipBadLines: "With documents: 'lines', onInvalidLine skips such a line",
  allowOverflow: "Set numbers: 'number' to get Infinity, or a function to get its text",
  takeNumberText: 'A handler that has onNumber gets its text',
  allowEmpty: "If no document at all is fine, set documents: 'many' and use select(source, '$')",
  readSeveral:
    "To read several, set documents: 'lines' or 'many' and use select(source, '$') or a handler",
  readSeveralInLine:
    "To read several, set documents: 'many' and use select(source, '$') or a handler",
  readAcrossLines: "It is cut short, or documents span lines and need documents: 'many'",
  readSequence: "This looks like a JSON text sequence (RFC 7464); set documents: 'many'",
  readOneArray: "If the input is one array, leave out the documents option and select '$[*]'",
  readInPieces: 'Read it in pieces, with selectStringPieces or onStringPiece',
  nameCodePage:
    "If it is in a legacy code page, name that in the encoding option, as in encoding: 'windows-1252'",
  checkEncoding: 'Check the encoding option',
  openFile: 'Note that a string is read as JSON text, never as a file name',
  gunzip:
    'Unpack it with openFile(path) from @x/json-handler/node, ' +
    "or with pipeThrough(new DecompressionStream('gzip'))",
  roundIntegers: "Set numbers: 'number' to get a rounded number in place of a bigint",
  raiseLimit: 'Raise the limit if you trust the input',
  selectParts: 'Select its parts with a longer path, or raise the limit',
} as const;

export type Remedy = keyof typeof WORDING;

/** What follows a problem in a message: its likely cause, a remedy that each caller words, or both. */
export type Advice =
  string | { readonly cause?: string | undefined; readonly remedy?: Remedy | undefined };

/** These are of no use where the option `documents` cannot be changed. */
const NEED_DOCUMENTS: readonly Remedy[] = [
  'skipBadLines',
  'allowEmpty',
  'readSeveral',
  'readSequence',
];

/** What a message was made of. */
interface Report {
  /** It names no option. */
  readonly problem: string;
  readonly location: JsonLocation | undefined;
  readonly cause: string | undefined;
  readonly remedy: Remedy | undefined;
}

const reports = /* @__PURE__ */ new WeakMap<Error, Report>();

/** Makes an error whose message ends with some advice. A `problem` that names an option has a plain form. */
export function advised<Code, E extends Error>(
  Class: new (code: Code, problem: string, location?: JsonLocation) => E,
  code: Code,
  problem: string,
  location: JsonLocation | undefined,
  advice: Advice | undefined,
  plainProblem = problem,
): E {
  const { cause, remedy } = typeof advice === 'object' ? advice : { cause: advice };
  const error = new Class(code, linesOf(problem, cause, remedy && WORDING[remedy]), location);
  reports.set(error, { problem: plainProblem, location, cause, remedy });
  return error;
}

const linesOf = (...lines: (string | undefined)[]) => lines.filter(Boolean).join('\n');

export function wordsFor(remedy: Remedy): string {
  return WORDING[remedy];
}

/** What is left of some advice for a caller that reads one document, whatever the options. */
export function forOneDocument(advice: Advice | undefined): Advice | undefined {
  if (typeof advice !== 'object' || !NEED_DOCUMENTS.includes(advice.remedy as Remedy))
    return advice;
  return { cause: advice.cause };
}

/** An error's message for those who know the parser by other names. An empty wording drops the remedy. */
export function reworded(error: Error, wording: Partial<Record<Remedy, string>>): string {
  const report = reports.get(error);
  if (report === undefined) return error.message;
  const { problem, location = UNKNOWN_LOCATION, cause, remedy } = report;
  const words = remedy && (wording[remedy] ?? WORDING[remedy]);
  return describeLocation(linesOf(problem, cause, words), location);
}
