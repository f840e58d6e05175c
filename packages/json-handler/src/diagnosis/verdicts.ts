// Turns the lexer's stop into a message. That depends on its state and on one character alone,
// because what lies further ahead may be in a chunk that has not come yet.
import { Origin } from '../decoding/sink.js';
import { decodeText } from '../decoding/text.js';
import {
  type JsonLimitError,
  JsonSyntaxError,
  type JsonSyntaxErrorCode,
} from '../errors/errors.js';
import type { JsonLocation } from '../errors/location.js';
import { pastLimit } from '../errors/problems.js';
import { type Advice, advised, forOneDocument } from '../errors/remedies.js';
import {
  After,
  Bytes,
  Container,
  Expect,
  Fault,
  Mode,
  Register,
  Token,
  Words,
} from '../lexer/core/layout.js';
import type { Settings } from '../options.js';
import type { JsonPathKeys } from '../paths/format.js';
import { adviceFor } from './advice.js';
import { ForeignStart } from './foreign-start.js';
import type { Tape } from '../tape/tape.js';

/** An error in the input. Where a document was due, the rest of the line may tell more of its cause. */
export interface Verdict {
  /** Takes more of the input, and says whether that is enough. */
  add(bytes: Uint8Array): boolean;
  /** The address in the window from which it wants the input. */
  readonly from: number;
  error(): Error;
}

function register(tape: Tape, name: Register): number {
  return tape.workspace.words[name] as number;
}

/** The path of what the lexer was reading or about to read. */
function currentKeys(tape: Tape): JsonPathKeys {
  const path = tape.path.after(tape, tape.end);
  const expect = register(tape, Register.Expect);
  const mode = register(tape, Register.Mode);
  const isInToken = mode === Mode.String || mode === Mode.Number;
  if (expect <= Expect.NextName || (isInToken && expect === Expect.Colon)) path.forgetName();
  else if (isInToken || expect < Expect.Separator) path.beginValue();
  return path.keys();
}

export function locateHere(tape: Tape, address: number): JsonLocation {
  return tape.locateByte(address, currentKeys(tape));
}

/** There is none if the input may end here. `cutBytes` of a character lie beyond the window. */
export function verdictOnEnd(
  tape: Tape,
  cutBytes: number,
  settings: Settings,
): Verdict | undefined {
  const end = register(tape, Register.End);
  const expect = register(tape, Register.Expect);
  const isClean = register(tape, Register.Mode) === Mode.Structure && tape.stop === end;
  if (!isClean || expect < Expect.Document || cutBytes > 0) {
    const problem = `Unexpected end of the input, expected ${expectation(tape)}\nIt is cut short`;
    const location = locateHere(tape, end);
    const offset = location.offset + cutBytes;
    return final(new JsonSyntaxError('truncated', problem, { ...location, offset }));
  }
  if (expect !== Expect.Document || settings.documents !== 'one') return undefined;
  const advice = settings.readsOneDocument ? undefined : ({ remedy: 'allowEmpty' } as const);
  return final(
    advised(JsonSyntaxError, 'empty', 'The input is empty', locateHere(tape, end), advice),
  );
}

export function final(error: Error): Verdict {
  return { from: Bytes.Window, add: () => true, error: () => error };
}

function verdictAt(
  tape: Tape,
  address: number,
  code: JsonSyntaxErrorCode,
  problem: string,
  advice?: Advice,
): Verdict {
  const location = locateHere(tape, address);
  const errorWith = (more: Advice | undefined) =>
    advised(JsonSyntaxError, code, problem, location, more);
  const from = advice === undefined ? startOfForeignText(tape, address) : undefined;
  if (from === undefined) return final(errorWith(advice));
  const start = new ForeignStart(
    tape.origin === Origin.Text && location.line === 1 && !hasEndedDocument(tape),
  );
  return { from, add: (bytes) => start.add(bytes), error: () => errorWith(start.advice()) };
}

/** Where the text begins that stands in place of a document, if that is what went wrong. */
function startOfForeignText(tape: Tape, address: number): number | undefined {
  const fault = register(tape, Register.Fault);
  if (containerOf(tape) !== Container.Document) return undefined;
  if (register(tape, Register.Expect) === Expect.Document || fault === Fault.BadNumber) {
    return fault === Fault.BadComment ? startOfComment(tape, address) : address;
  }
  if (fault !== Fault.BadWord && fault !== Fault.BadNonFinite) return undefined;
  // No window cuts a word, so this one begins where its document does.
  if (tape.end === Words.Tape) return Bytes.Window;
  return tape.startOf(tape.end - Token.Size);
}

function startOfComment(tape: Tape, address: number): number {
  return register(tape, Register.Mode) === Mode.Structure ? address - 1 : address;
}

function hasEndedDocument(tape: Tape): boolean {
  return register(tape, Register.HasEndedDocument) !== 0;
}

/** The byte at `address` begins no character of UTF-8. */
export function verdictOnEncoding(tape: Tape, address: number): Verdict {
  const mode = register(tape, Register.Mode);
  let advice: Advice | undefined;
  // Elsewhere JSON has ASCII only, so no other encoding would help.
  if (mode !== Mode.Structure && mode !== Mode.Number) {
    const damage =
      'It has been good UTF-8 so far, so this byte is damaged, or was pasted in from another encoding';
    advice = tape.hasSeenUtf8
      ? damage
      : { cause: 'If its other accents are UTF-8, this byte is damaged', remedy: 'nameCodePage' };
  }
  return verdictAt(tape, address, 'encoding', 'The input is not UTF-8', advice);
}

export function verdictOnFault(tape: Tape, settings: Settings): Verdict {
  const fault = register(tape, Register.Fault);
  if (fault >= Fault.TooDeep) return final(limitError(tape, fault, settings));
  const cursor = tape.stop;
  const character = characterAt(tape, cursor);
  const isInLines = settings.documents === 'lines';
  if (character === '\n' && isInLines) {
    const isArray = tape.path.after(tape, tape.end).containerAt(1) === Container.Array;
    const advice: Advice =
      isArray && !hasEndedDocument(tape)
        ? { cause: 'It is cut short, or is no JSON Lines', remedy: 'readOneArray' }
        : { remedy: 'readAcrossLines' };
    return verdictAt(
      tape,
      cursor,
      'truncated',
      `Unexpected end of the line, expected ${expectation(tape)}`,
      advice,
    );
  }
  const fitted = (advice?: Advice) => (settings.readsOneDocument ? forOneDocument(advice) : advice);
  const expect = register(tape, Register.Expect);
  const beginsValue =
    /[-\d"[{tfn\ufeff]/.test(character) || (settings.allowNonFinite && /[NI]/.test(character));
  if (expect === Expect.Nothing && fault === Fault.Unexpected && beginsValue) {
    const problem = `A second document begins in the ${isInLines ? 'line' : 'input'}`;
    const remedy = isInLines ? 'readSeveralInLine' : 'readSeveral';
    return verdictAt(tape, cursor, 'extra-document', problem, fitted({ remedy }));
  }
  const advice = adviceFor({ character, fault, expect, container: containerOf(tape), settings });
  const problem = `Unexpected ${show(character)}, expected ${expectation(tape)}`;
  return verdictAt(tape, cursor, 'malformed', problem, fitted(advice));
}

function limitError(tape: Tape, fault: Fault, settings: Settings): JsonLimitError {
  if (fault === Fault.TooDeep) {
    const here = locateHere(tape, tape.stop);
    return pastLimit('max-depth', 'Arrays and objects nest deeper', settings.maxDepth, here);
  }
  const start = tape.locateToken(tape.end, currentKeys(tape));
  return fault === Fault.StringTooLong
    ? pastLimit('max-string-length', 'A string is longer', settings.maxStringLength, start)
    : pastLimit('max-number-length', 'A number is longer', settings.maxNumberLength, start);
}

function containerOf(tape: Tape): Container {
  return register(tape, register(tape, Register.StackTop)) & Container.Mask;
}

function expectation(tape: Tape): string {
  const fault = register(tape, Register.Fault);
  const mode = register(tape, Register.Mode);
  if (fault === Fault.BadWord) return 'true, false or null';
  if (fault === Fault.BadNonFinite) return 'NaN or Infinity';
  if (fault === Fault.BadEscape) return 'an escape such as \\n, \\\\ or \\u00e9';
  if (mode === Mode.String) return 'the rest of a string';
  if (mode === Mode.Number) {
    if (fault !== Fault.None) return 'a well-formed number';
    if (register(tape, Register.NumberState) < After.Zero) return 'the rest of a number';
  }
  if (mode === Mode.BlockComment) return 'the end of a comment';
  if (fault === Fault.BadComment) return "'/' or '*' to begin a comment";
  switch (register(tape, Register.Expect)) {
    case Expect.FirstName:
      return "a name in double quotes or '}'";
    case Expect.NextName:
      return 'a name in double quotes';
    case Expect.Colon:
      return "':'";
    case Expect.FirstElement:
      return "a value or ']'";
    case Expect.Separator:
      return containerOf(tape) === Container.Object ? "',' or '}'" : "',' or ']'";
    case Expect.Nothing:
      return 'nothing after the document';
    default:
      return 'a value';
  }
}

function characterAt({ workspace: { bytes } }: Tape, address: number): string {
  const length = Math.max(1, Math.clz32(~(bytes[address] as number) << 24));
  return decodeText(bytes.subarray(address, address + length));
}

function show(character: string): string {
  const code = (character.codePointAt(0) as number).toString(16).toUpperCase().padStart(4, '0');
  if (/[\p{C}\p{Z}\p{M}]/u.test(character)) return `character U+${code}`;
  return character === "'" ? `"'"` : `'${character}'`;
}
