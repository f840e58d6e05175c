// Recognises what people bring in place of JSON, by the start of the line where a document was due.
/* eslint-disable no-control-regex -- the signatures of file formats have control characters */
import type { Advice } from '../errors/remedies.js';

/** A path or an address that is longer is not recognised. */
const LONGEST = 256;

const compressed = (format: string) =>
  `This looks like data compressed with ${format}; unpack it first`;
const archive = (format: string) =>
  `This looks like a ${format} archive; unpack the JSON file in it first`;
const other = (format: string) => `This looks like ${format}, not JSON`;

const startsAndAdvice = (): readonly (readonly [RegExp, Advice])[] => [
  [/^</, 'This looks like an HTML page or XML, such as a server sends for an error or a login'],
  [
    /^(?:data|event|id|retry)?:/,
    'This looks like server-sent events; read the events first, and parse the data of each',
  ],
  [
    /^(?:(?:var|let|const|export) |[A-Za-z_$][\w$.[\]'"]* *= *[[{])/,
    "This looks like a script; take off its prefix, up to the data, and any ';' at the end",
  ],
  [
    /^(?:\/\*\*\/ ?)?(?!while\b|for\b)[A-Za-z_$][\w$.]*\( *[[{]/,
    'This looks like a script (JSONP); take off the call around the data',
  ],
  [
    /^(?:\)\]\}'|while ?\(1\);|for ?\(;;\);|throw 1;)/,
    'This looks like a prefix that keeps a response from running as a script; take it off first',
  ],
  [/^HTTP\/\d/, 'This looks like HTTP headers, as from curl -i; take them off first'],
  [/^version https:\/\/git-lfs/, 'This is a Git LFS pointer; fetch the file with git lfs pull'],
  [/^(?:NaN|Infinity)/, { remedy: 'allowNonFinite' }],
  [
    /^(?:True|False|None)\r?\n/,
    "JSON writes true and false in lower case, and Python's None as null",
  ],
  [/^PK[\x03\x05\x07]/, archive('zip')],
  [/^z\xbc\xaf/, archive('7z')],
  [/^Rar!/, archive('RAR')],
  [/^[\w./ -]+\0{20}/, archive('tar')],
  [/^\(\xb5\/\xfd/, compressed('zstd')],
  [/^BZh\d1AY/, compressed('bzip2')],
  [/^\xfd7zXZ/, compressed('xz')],
  [/^\x04"M\x18/, compressed('lz4')],
  [/^\xff\x06\0\0sNaPpY/, compressed('Snappy')],
  [/^x[\x01^\x9c\xda]/, compressed('zlib (deflate)')],
  [/^PAR1/, other('a Parquet file')],
  [/^Obj\x01/, other('an Avro file')],
  [/^SQLite format/, other('an SQLite database')],
  [/^%PDF/, other('a PDF file')],
  [/^(?:--\r?\n|%YAML)/, other('YAML')],
];

const FILE_NAME =
  /^(?:(?:https?|file):\/\/.*|(?:[.~]*\/|[A-Za-z]:\\)[^{[]*|[^{["<]*\.[A-Za-z]\w*)$/;

/** The advice whose sign is complete first, which more text cannot change. */
function adviceForStart(text: string): Advice | undefined {
  let shortest = Infinity;
  let found: Advice | undefined;
  for (const [start, advice] of startsAndAdvice()) {
    const length = start.exec(text)?.[0].length ?? Infinity;
    if (length < shortest) [shortest, found] = [length, advice];
  }
  return found;
}

/** The start of a line that is not JSON, with one character for each byte. */
export class ForeignStart {
  readonly #mayBeFileName: boolean;
  #text = '';

  constructor(mayBeFileName: boolean) {
    this.#mayBeFileName = mayBeFileName;
  }

  /** Takes more of the input, and says whether the rest could change nothing. */
  add(bytes: Uint8Array): boolean {
    const text =
      this.#text + String.fromCharCode(...bytes.subarray(0, LONGEST - this.#text.length));
    const lineEnd = text.indexOf('\n') + 1;
    this.#text = lineEnd > 0 ? text.slice(0, lineEnd) : text;
    return lineEnd > 0 || text.length === LONGEST || adviceForStart(text) !== undefined;
  }

  /** What the text says, if it ends here. */
  advice(): Advice | undefined {
    const text = this.#text;
    const advice = adviceForStart(`${text}\n`);
    if (advice !== undefined) return advice;
    if (/^\/[/*]/.test(text)) return { remedy: 'allowComments' };
    return this.#mayBeFileName && FILE_NAME.test(text) ? { remedy: 'openFile' } : undefined;
  }
}
