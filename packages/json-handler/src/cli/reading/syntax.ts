import type { ParseOptions } from '../../options.js';
import { badValue, type Call } from '../calls/call.js';
import type { Flags } from '../calls/usage.js';

export const SYNTAX_FLAGS: Flags = {
  encoding: { value: 'LABEL', help: 'names a code page, such as windows-1252' },
  jsonc: { help: 'allows comments and trailing commas' },
  'allow-non-finite': { help: 'allows NaN, Infinity and -Infinity' },
};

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
