import { type ParseOptions, type Settings, settingsFrom } from '../../options.js';
import { badValue, type Call } from '../calls/call.js';
import type { Flags } from '../calls/usage.js';
import { withoutPlace } from '../failures.js';
import { bufferOf } from '../rows/bytes.js';
import { heapSize } from '../runtime.js';
import { addSkipped, type Skipped } from './bad-lines.js';

/** On its way out, a match can take this many bytes for each byte of its text. */
const MOST_GROWTH = 10;
/** Every place in a match must fit in a word. */
const LARGEST_MATCH = 0x1f00_0000;
const MARK_OR_ENDING = /^\xef\xbb\xbf|\r?\n$/g;

export const SYNTAX_FLAGS: Flags = {
  encoding: { value: 'LABEL', help: 'names a code page, such as windows-1252' },
  jsonc: { help: 'allows comments and trailing commas' },
  'allow-non-finite': { help: 'allows NaN, Infinity and -Infinity' },
};

export const LINE_FLAGS: Flags = {
  lines: { help: 'says that each line is a document; then an empty input is fine' },
  'skip-invalid': { help: 'passes over bad lines, and tells their number; implies --lines' },
  rejects: { value: 'FILE', help: 'does that too, and keeps those lines in a file' },
};

/** How a call's inputs are read. Bad lines are added to `skipped` for as long as they `matter`. */
export function settingsOf(call: Call, skipped: Skipped, matter = () => true): Settings {
  const keepsText = call.has('rejects');
  const onInvalidLine: ParseOptions['onInvalidLine'] = (error) => {
    if (!matter()) return;
    // A thread does not know the place, nor what came before, which the advice may depend on.
    const firstProblem = skipped.count > 0 ? '' : withoutPlace(error);
    addSkipped(skipped, { count: 1, firstLine: error.line, firstProblem, text: '' });
  };
  // The line may be bad just for its encoding, which cannot be mended once it is decoded.
  const keep = (bytes: Uint8Array) => {
    if (!matter()) return;
    const line = bufferOf(bytes).toString('latin1');
    skipped.text += `${line.replace(MARK_OR_ENDING, '')}\n`;
  };
  const settings = settingsFrom(call.command, {
    ...parseOptionsFrom(call),
    onInvalidLine: keepsText || call.has('skip-invalid') ? onInvalidLine : undefined,
    // A match that would fill the heap gets an error, and not a crash.
    maxMatchSize: Math.min(Math.floor(heapSize() / MOST_GROWTH), LARGEST_MATCH),
  });
  return keepsText ? { ...settings, onInvalidBytes: keep } : settings;
}

/** How the text of a call's inputs is read. */
export function parseOptionsFrom(call: Call): ParseOptions {
  return {
    documents:
      call.has('lines') || call.has('skip-invalid') || call.has('rejects') ? 'lines' : 'many',
    encoding: encodingFrom(call.text('encoding')),
    syntax: call.has('jsonc') ? 'jsonc' : 'json',
    allowNonFinite: call.has('allow-non-finite'),
    uniqueNames: call.has('unique-names'),
    // A string that is not selected is not held, so its length needs no limit.
    maxStringLength: Infinity,
  };
}

function encodingFrom(label: string | undefined): string | undefined {
  try {
    return label === undefined ? undefined : new TextDecoder(label).encoding;
  } catch {
    throw badValue('encoding', 'a label such as windows-1252 or shift_jis', label as string);
  }
}
