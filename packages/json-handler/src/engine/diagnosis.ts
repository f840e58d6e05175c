// Turns the lexer's stop into a message. That depends on its state and on one character alone,
// because what lies further ahead may be in a chunk that has not come yet.
import { JsonLimitError, JsonSyntaxError, type JsonSyntaxErrorCode } from '../errors/errors.js';
import type { JsonLocation } from '../errors/location.js';
import { USE_SELECT } from '../errors/problems.js';
import { decodeText } from '../decoding/text.js';
import { Container, Expect, Fault, Mode, Register, Token } from '../lexer/core/layout.js';
import type { JsonPathKeys } from '../paths/format.js';
import { adviceFor } from './advice.js';
import type { Settings } from '../options.js';
import type { Tape } from './tape.js';

export const NOT_UTF_8 =
  'The input is not UTF-8\n' +
  "If it is in a legacy code page, name that in the encoding option, as in encoding: 'windows-1252'";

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

export function errorHere(tape: Tape, address: number, code: JsonSyntaxErrorCode, problem: string) {
  return new JsonSyntaxError(code, problem, locateHere(tape, address));
}

/** Throws unless the input may end here. `cutBytes` of a character lie beyond the window. */
export function checkEnd(tape: Tape, cutBytes: number, settings: Settings): void {
  const end = register(tape, Register.End);
  const expect = register(tape, Register.Expect);
  const isClean = register(tape, Register.Mode) === Mode.Structure && tape.cursor === end;
  if (!isClean || expect < Expect.Document || cutBytes > 0) {
    const problem = `Unexpected end of the input, expected ${expectation(tape)}\nIt is cut short`;
    const location = locateHere(tape, end);
    throw new JsonSyntaxError('truncated', problem, {
      ...location,
      offset: location.offset + cutBytes,
    });
  }
  if (expect === Expect.Document && settings.documents === 'one') {
    const advice = `If no document at all is fine, set documents: 'many' and use ${USE_SELECT}`;
    throw errorHere(tape, end, 'empty', `The input is empty\n${advice}`);
  }
}

export function errorAtFault(tape: Tape, settings: Settings): JsonSyntaxError | JsonLimitError {
  const fault = register(tape, Register.Fault);
  if (fault >= Fault.TooDeep) return limitError(tape, fault, settings);
  const character = characterAt(tape, tape.cursor);
  if (character === '\n' && settings.documents === 'lines') {
    const advice = "It is cut short, or documents span lines and need documents: 'many'";
    const problem = `Unexpected end of the line, expected ${expectation(tape)}\n${advice}`;
    return errorHere(tape, tape.cursor, 'truncated', problem);
  }
  const expect = register(tape, Register.Expect);
  if (
    expect === Expect.Nothing &&
    fault === Fault.Unexpected &&
    /[-\d"[{tfn\ufeff]/.test(character)
  ) {
    const [place, option] =
      settings.documents === 'lines' ? ['line', "'many'"] : ['input', "'lines' or 'many'"];
    const advice = `To read several, set documents: ${option} and use ${USE_SELECT} or a handler`;
    const problem = `A second document begins in the ${place}\n${advice}`;
    return errorHere(tape, tape.cursor, 'extra-document', problem);
  }
  const advice = adviceFor({ character, fault, expect, container: containerOf(tape), settings });
  const problem = `Unexpected ${show(character)}, expected ${expectation(tape)}`;
  return errorHere(tape, tape.cursor, 'malformed', advice ? `${problem}\n${advice}` : problem);
}

function limitError(tape: Tape, fault: Fault, settings: Settings): JsonLimitError {
  const advice = '\nRaise the limit if you trust the input';
  if (fault === Fault.TooDeep) {
    const problem = `Arrays and objects nest deeper than maxDepth, ${settings.maxDepth}`;
    return new JsonLimitError('max-depth', problem + advice, locateHere(tape, tape.cursor));
  }
  const head = register(tape, Register.Head) | (tape.cutStart << Token.StartShift);
  const start = tape.locateHead(head, currentKeys(tape));
  if (fault === Fault.StringTooLong) {
    const problem = `A string is longer than maxStringLength, ${settings.maxStringLength}`;
    return new JsonLimitError('max-string-length', problem + advice, start);
  }
  const problem = `A number is longer than maxNumberLength, ${settings.maxNumberLength}`;
  return new JsonLimitError('max-number-length', problem + advice, start);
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
  if (mode === Mode.Number) return 'a well-formed number';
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
