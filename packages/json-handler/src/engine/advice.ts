import { Container, Expect, Fault } from '../lexer/core/layout.js';
import type { Settings } from '../options.js';

/** A character that the lexer refused, and the state it was in. */
export interface Surprise {
  readonly character: string;
  readonly fault: Fault;
  readonly expect: Expect;
  readonly container: Container;
  readonly settings: Settings;
}

const NOT_FINITE = 'JSON has no NaN or Infinity; the writer must use null or a string';
const NO_FILE_NAME = 'Note that a string is read as JSON text, never as a file name';

/** Names the likely cause, and the option that helps. */
export function adviceFor(surprise: Surprise): string | undefined {
  const { character, fault, expect, container } = surprise;
  if (fault === Fault.ControlCharacter) return 'A control character in a string must be escaped';
  if (fault === Fault.BadEscape) return 'A backslash itself is written \\\\';
  if (fault === Fault.BadNumber) {
    if (/[NI]/i.test(character)) return NOT_FINITE;
    return /\d/.test(character) ? 'A number cannot have a leading zero' : undefined;
  }
  if (fault === Fault.BadWord && container !== Container.Document) {
    return character === 'a' ? `If this is nan: ${NOT_FINITE}` : undefined;
  }
  const isAtStart = fault === Fault.BadWord || expect === Expect.Document;
  const advice = fault === Fault.Unexpected ? adviceBetweenTokens(surprise) : undefined;
  if (!isAtStart || !/[./~\p{L}]/u.test(character)) return advice;
  return advice ? `${advice}\n${NO_FILE_NAME}` : NO_FILE_NAME;
}

function adviceBetweenTokens({ character, expect, container, settings }: Surprise) {
  const closer = container === Container.Object ? '}' : ']';
  if (character === closer && (expect === Expect.NextName || expect === Expect.NextElement)) {
    return "JSON has no trailing comma; set syntax: 'jsonc' to allow it";
  }
  if (character === '/') return "JSON has no comments; set syntax: 'jsonc' to allow them";
  if (character === '#') return "JSON has no comments; syntax: 'jsonc' allows those with // or /*";
  if (character === "'") return 'JSON has no single quotes; strings and names need double quotes';
  if (/[\u2018\u2019\u201c\u201d]/.test(character)) return 'JSON needs straight double quotes';
  if (character === '\x1e' && settings.documents !== 'many') {
    return "This looks like a JSON text sequence (RFC 7464); set documents: 'many'";
  }
  if (expect === Expect.Document && character === '<') {
    return 'This looks like an HTML page or XML, such as a server sends for an error or a login';
  }
  if (character === '`') return 'If this is a Markdown code fence, take it off first';
  if (expect <= Expect.NextName) {
    return /[\p{L}\d_$]/u.test(character) ? 'JSON has no bare names' : undefined;
  }
  if (expect === Expect.Colon || expect === Expect.Separator || expect === Expect.Nothing) {
    return undefined;
  }
  if (character === 'N') return `${NOT_FINITE}. Python's None is null`;
  if (character === 'I') return NOT_FINITE;
  return /[TF]/.test(character) ? 'JSON writes true and false in lower case' : undefined;
}
