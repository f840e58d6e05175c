import {
  checkNumber,
  checkOneOf,
  checkOptionalBoolean,
  checkOptionalFunction,
  checkOptions,
  checkString,
  mustBe,
} from '#internal/arguments';
import type { JsonLimitError, JsonSyntaxError } from './errors/errors.js';

/** How values are built. */
export interface ValueOptions {
  /**
   * `'auto'` (the default) gives a bigint for an integer that is not safe. `'number'` rounds as
   * `JSON.parse` does. A function gets the text of every number, and returns its value.
   */
  readonly numbers?: 'auto' | 'number' | ((text: string) => unknown) | undefined;
  /** Which value a repeated name gets: the `'last'` (the default), the `'first'`, or none. */
  readonly duplicateNames?: 'last' | 'first' | 'error' | undefined;
}

/** How matches are built. */
export interface MatchOptions extends ValueOptions {
  /** The most bytes of text for one built value, or one held line. The default is 256 MiB. */
  readonly maxMatchSize?: number | undefined;
}

/** How JSON text is read. */
export interface ParseOptions extends MatchOptions {
  /** `'one'` (the default), `'many'` in a row, or JSON `'lines'`. The last two read RFC 7464 too. */
  readonly documents?: 'one' | 'many' | 'lines' | undefined;
  /**
   * With `'lines'`: gets the error and the text of a bad line, which is then skipped whole. The text
   * lacks the line's ending, has U+FFFD for bytes that cannot be decoded, and is cut if the line is over
   * `maxMatchSize`. An async reader waits for a promise that this returns before the next result, and
   * fails if that rejects. A sync reader ignores it.
   */
  readonly onInvalidLine?:
    ((error: JsonSyntaxError | JsonLimitError, text: string) => void) | undefined;
  /** `'json'` (the default), or `'jsonc'`, which has comments and trailing commas. */
  readonly syntax?: 'json' | 'jsonc' | undefined;
  /** Reads `NaN`, `Infinity` and `-Infinity`, as Python writes them, as those numbers. */
  readonly allowNonFinite?: boolean | undefined;
  /**
   * Makes a repeated name anywhere in the input a `duplicate-name` error, built or not. It holds the
   * names of the open objects, up to `maxMatchSize`.
   */
  readonly uniqueNames?: boolean | undefined;
  /** A `TextDecoder` label for byte input. UTF-8 and UTF-16 are detected without it. */
  readonly encoding?: string | undefined;
  /** How deeply arrays and objects may nest. The default is 1,000. */
  readonly maxDepth?: number | undefined;
  /** The most characters in a number. The default is 1,000. */
  readonly maxNumberLength?: number | undefined;
  /** The greatest `length` of a string or a name. The default is 100 million. */
  readonly maxStringLength?: number | undefined;
}

/** How JSON text is read from an async source. */
export interface StreamOptions extends ParseOptions {
  /** Stops the reading with the signal's reason, and closes the source. */
  readonly signal?: AbortSignal | undefined;
  /**
   * Gets how much was read so far, after each chunk: bytes, or code units of strings. Its promises
   * hold up only the end, and one that rejects stops the reading.
   */
  readonly onProgress?: ((bytesRead: number) => void) | undefined;
}

/** How a language model's reply is read. */
export interface ReplyOptions {
  /**
   * Finds the JSON in a language model's reply: bare at its start, or in its first Markdown code fence
   * that is not for another language. Leading reasoning and what follows the answer are passed over.
   */
  readonly fenced?: boolean | undefined;
}

type Filled<T> = { readonly [Name in keyof T]-?: Exclude<T[Name], undefined> };

/** Checked options, with the defaults filled in. */
export type Settings = Filled<Omit<ParseOptions, 'onInvalidLine' | 'encoding'>> & {
  readonly onInvalidLine: ParseOptions['onInvalidLine'];
  /** It gets each bad line undecoded, with its ending, and only for the time of the call. */
  readonly onInvalidBytes?: ((bytes: Uint8Array) => void) | undefined;
  /** The standard name, not just any label. */
  readonly encoding: string | undefined;
  /** Only the readers that take {@link ReplyOptions} look at it. */
  readonly fenced?: boolean;
  /** Whether the caller refuses any other value for `documents`, so that no advice may name one. */
  readonly readsOneDocument?: boolean;
  /** A reader that can wait has this, to take what a user's callback has returned. */
  readonly waitFor?: WaitFor | undefined;
};

/** If `returned` is a promise, all later results and errors come after it, or give way to its error. */
export type WaitFor = (returned: unknown) => void;

export const DEFAULT_SETTINGS: Settings = {
  numbers: 'auto',
  duplicateNames: 'last',
  maxMatchSize: 268_435_456,
  documents: 'one',
  onInvalidLine: undefined,
  syntax: 'json',
  allowNonFinite: false,
  uniqueNames: false,
  encoding: undefined,
  maxDepth: 1000,
  maxNumberLength: 1000,
  maxStringLength: 100_000_000,
};

export const PARSE_OPTIONS = /* @__PURE__ */ Object.keys(DEFAULT_SETTINGS);

/** Checks options, of which only the `known` may be given. */
export function settingsFrom(
  caller: string,
  options: (ParseOptions & ReplyOptions) | undefined,
  known: readonly string[] = PARSE_OPTIONS,
): Settings {
  if (options === undefined) return DEFAULT_SETTINGS;
  checkOptions(caller, options, known);
  const {
    numbers = 'auto',
    duplicateNames = 'last',
    documents = 'one',
    syntax = 'json',
    allowNonFinite = false,
    uniqueNames = false,
    fenced = false,
    onInvalidLine,
    encoding,
  } = options;
  if (typeof numbers !== 'function') checkNumbers(caller, numbers);
  checkOneOf(caller, 'duplicateNames', duplicateNames, ['last', 'first', 'error']);
  checkOneOf(caller, 'documents', documents, ['one', 'many', 'lines']);
  checkOneOf(caller, 'syntax', syntax, ['json', 'jsonc']);
  checkOptionalBoolean(caller, 'allowNonFinite', allowNonFinite);
  checkOptionalBoolean(caller, 'uniqueNames', uniqueNames);
  checkOptionalBoolean(caller, 'fenced', fenced);
  checkOptionalFunction(caller, 'onInvalidLine', onInvalidLine);
  if (onInvalidLine && documents !== 'lines') {
    throw new TypeError(mustBe(caller, 'documents', '"lines" to use onInvalidLine', documents));
  }
  return {
    numbers,
    duplicateNames,
    maxMatchSize: limitFrom(caller, options, 'maxMatchSize'),
    documents,
    onInvalidLine,
    syntax,
    allowNonFinite,
    uniqueNames,
    fenced,
    encoding: encoding === undefined ? undefined : encodingFrom(caller, encoding),
    maxDepth: limitFrom(caller, options, 'maxDepth'),
    maxNumberLength: limitFrom(caller, options, 'maxNumberLength'),
    maxStringLength: limitFrom(caller, options, 'maxStringLength'),
  };
}

/** The entries of an option that is a table. `contents` says what a message expects in it. */
export function entriesFrom<T>(caller: string, name: string, table: unknown, contents: string) {
  if (typeof table !== 'object' || table === null || Symbol.iterator in table) {
    throw new TypeError(mustBe(caller, name, `a plain object ${contents}`, table));
  }
  return Object.entries(table as Record<string, T>);
}

function checkNumbers(caller: string, value: unknown): void {
  if (value === 'auto' || value === 'number') return;
  const message = mustBe(caller, 'numbers', '"auto", "number" or a function', value);
  throw typeof value === 'string' ? new RangeError(message) : new TypeError(message);
}

function limitFrom(caller: string, options: ParseOptions, name: keyof Settings & `max${string}`) {
  const limit = options[name];
  if (limit === undefined) return DEFAULT_SETTINGS[name];
  const isLimit = (value: number) => value >= 0 && Math.floor(value) === value;
  checkNumber(caller, name, limit, 'a non-negative integer or Infinity', isLimit);
  return limit;
}

/** The encodings that need no `TextDecoder`. */
const UNICODE_LABELS = /* @__PURE__ */ new Map([
  ['utf-8', 'utf-8'],
  ['utf8', 'utf-8'],
  ['utf-16', 'utf-16le'],
  ['utf-16le', 'utf-16le'],
  ['utf-16be', 'utf-16be'],
]);

function encodingFrom(caller: string, label: string): string {
  checkString(caller, 'encoding', label);
  const name = label.trim().toLowerCase();
  if (UNICODE_LABELS.has(name)) return UNICODE_LABELS.get(name) as string;
  if (typeof TextDecoder !== 'function') {
    const rule = 'UTF-8 or UTF-16 in this runtime, which has no TextDecoder';
    throw new RangeError(mustBe(caller, 'encoding', rule, label));
  }
  try {
    return new TextDecoder(label).encoding;
  } catch (cause) {
    const rule = 'a TextDecoder label that this runtime knows';
    throw new RangeError(mustBe(caller, 'encoding', rule, label), { cause });
  }
}
