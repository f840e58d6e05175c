import type { Advice } from '../errors/remedies.js';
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

const COLOUR_CODES =
  "This looks like a terminal's colour codes; turn colour off in the program that wrote it, as with NO_COLOR=1 or jq -M";
const NOT_FINITE = 'JSON has no NaN or Infinity; the writer must use null or a string';

/** Names the likely cause, and the option that helps, as far as one character tells them. */
export function adviceFor(surprise: Surprise): Advice | undefined {
  const { character, fault, container } = surprise;
  if (character === '\x1b') return COLOUR_CODES;
  if (fault === Fault.Unexpected) return adviceBetweenTokens(surprise);
  if (fault === Fault.ControlCharacter) return 'A control character in a string must be escaped';
  if (fault === Fault.BadEscape) return 'A backslash itself is written \\\\';
  if (fault === Fault.BadNonFinite) return character === 'o' ? "Python's None is null" : undefined;
  if (fault === Fault.BadNumber) {
    if (/\d/.test(character)) return 'A number cannot have a leading zero';
    if (character === 'I' && !surprise.settings.allowNonFinite) return { remedy: 'allowNonFinite' };
    return /[Nni]/.test(character) && container !== Container.Document ? NOT_FINITE : undefined;
  }
  const mayBeNan = fault === Fault.BadWord && character === 'a' && container !== Container.Document;
  return mayBeNan ? `If this is nan: ${NOT_FINITE}` : undefined;
}

function adviceBetweenTokens({
  character,
  expect,
  container,
  settings,
}: Surprise): Advice | undefined {
  const closer = container === Container.Object ? '}' : ']';
  if (character === closer && (expect === Expect.NextName || expect === Expect.NextElement)) {
    return { remedy: 'allowTrailingCommas' };
  }
  if (character === '/' && expect !== Expect.Document) return { remedy: 'allowComments' };
  if (character === '#') return 'JSON has no comments, and those with # cannot be allowed';
  if (character === "'") return 'JSON has no single quotes; strings and names need double quotes';
  if (/[\u2018\u2019\u201c\u201d]/.test(character)) return 'JSON needs straight double quotes';
  if (character === '\x1e' && expect >= Expect.Document) return { remedy: 'readSequence' };
  if (character === '`') return 'If this is a Markdown code fence, take it off first';
  if (character === '\0' && expect >= Expect.Document) {
    return {
      cause: 'Log rotation or a crash can leave a run of NULs in a file',
      remedy: 'skipBadLines',
    };
  }
  if (character === ',' && expect === Expect.Nothing && settings.documents === 'lines') {
    return { remedy: 'readOneArray' };
  }
  if (expect <= Expect.NextName) {
    return /[\p{L}\d_$]/u.test(character) ? 'JSON has no bare names' : undefined;
  }
  if (expect === Expect.Colon || expect >= Expect.Separator) return undefined;
  if (character === 'N')
    return { cause: "If this is Python's None, JSON writes null", remedy: 'allowNonFinite' };
  if (character === 'I') return { remedy: 'allowNonFinite' };
  return /[TF]/.test(character) ? 'JSON writes true and false in lower case' : undefined;
}
