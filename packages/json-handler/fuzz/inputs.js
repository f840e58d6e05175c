// Valid documents and paths, and ways to damage them.
import fc from 'fast-check';

const NAMES = ['a', 'b', 'ab', '', 'é', '0', '__proto__', 'a name longer than sixteen bytes'];

const blank = fc.constantFrom('', '', '', ' ', '\n', '\r\n\t', ' '.repeat(70));
const number = fc.oneof(
  fc.integer().map(String),
  fc.double({ noNaN: true, noDefaultInfinity: true }).map(String),
  fc.stringMatching(/^-?(0|[1-9]\d{0,21})(\.\d{1,19})?([eE][-+]?\d{1,3})?$/),
);
const string = fc.oneof(
  fc.string().map((text) => JSON.stringify(text)),
  fc.string({ unit: 'binary', maxLength: 40 }).map((text) => JSON.stringify(text)),
  fc.stringMatching(/^"(\\u[dD][89c-f][0-9a-f]{2}|\\u00[0-9A-F]{2}|\\[bfnrt/"\\]|[aé地]|x{60})*"$/),
);
const name = fc.oneof(
  { weight: 4, arbitrary: fc.constantFrom('"\\u0061"', ...NAMES.map((text) => `"${text}"`)) },
  string,
);
const padded = (text) => fc.tuple(blank, text, blank).map((parts) => parts.join(''));

/** Valid JSON in every spelling, with repeated names and extreme numbers. */
export const jsonText = fc.letrec((tie) => ({
  value: padded(
    fc.oneof(
      { maxDepth: 5, depthSize: 'medium' },
      fc.oneof(number, string, fc.constantFrom('true', 'false', 'null')),
      fc.array(tie('value'), { maxLength: 5 }).map((values) => `[${values}]`),
      fc
        .array(fc.tuple(padded(name), tie('value')), { maxLength: 5 })
        .map((entries) => `{${entries.map((entry) => entry.join(':'))}}`),
    ),
  ),
})).value;

const selector = fc.oneof(
  fc.constant({ text: '*', takes: () => true }),
  fc
    .constantFrom(...NAMES)
    .map((wanted) => ({ text: `'${wanted}'`, takes: (key) => key === wanted })),
  fc.nat(3).map((index) => ({ text: `${index}`, takes: (key) => key === index })),
  fc.tuple(fc.nat(2), fc.nat(5), fc.nat(3)).map(([start, end, step]) => ({
    text: `${start}:${end}:${step}`,
    takes: (key) =>
      typeof key === 'number' && key >= start && key < end && (key - start) % step === 0,
  })),
);
const segment = fc.record({
  descends: fc.boolean(),
  selectors: fc.array(selector, { minLength: 1, maxLength: 2 }),
});

function leadsTo([first, ...rest], keys) {
  if (first === undefined || keys.length === 0) return first === undefined && keys.length === 0;
  const takesKey = first.selectors.some(({ takes }) => takes(keys[0]));
  return (
    (takesKey && leadsTo(rest, keys.slice(1))) ||
    (first.descends && leadsTo([first, ...rest], keys.slice(1)))
  );
}

/** A valid path, with a plain test of whether it selects the value that some keys lead to. */
export const jsonPath = fc.array(segment, { maxLength: 3 }).map((segments) => ({
  text: `$${segments.map((s) => `${s.descends ? '..' : ''}[${s.selectors.map((x) => x.text)}]`).join('')}`,
  selects: (keys) => leadsTo(segments, keys),
}));

const SIGNS = [
  ...'{}[]",:\\/*-+.eE0019tfnu \n\r\t\0\x1e\'$?@',
  '12345678901234567891',
  'e300',
  'NaN',
  'Infinity',
  '-Infinity',
  'data: ',
  'x = [',
  '//',
  '/*',
  '*/',
  '\ufeff',
  '地',
  '😀',
];
const edit = fc.record({
  at: fc.nat(),
  removes: fc.constantFrom(0, 0, 1, 1, 2, 9, Infinity),
  inserts: fc.oneof(
    fc.constantFrom('', ...SIGNS).map((text) => Buffer.from(text)),
    fc.uint8Array({ maxLength: 3 }),
  ),
});

/** The bytes of some text, after up to three edits. */
export const damaged = (text) =>
  fc.tuple(text, fc.array(edit, { maxLength: 3 })).map(([original, edits]) =>
    edits.reduce((bytes, { at, removes, inserts }) => {
      const start = at % (bytes.length + 1);
      return Buffer.concat([bytes.subarray(0, start), inserts, bytes.subarray(start + removes)]);
    }, Buffer.from(original)),
  );

export const chunkSizes = fc.array(fc.integer({ min: 1, max: 90 }), { minLength: 1, maxLength: 4 });

export const parseOptions = fc.record(
  {
    documents: fc.constantFrom('one', 'many', 'lines'),
    syntax: fc.constantFrom('json', 'jsonc'),
    allowNonFinite: fc.boolean(),
    numbers: fc.constantFrom('auto', 'number'),
    duplicateNames: fc.constantFrom('last', 'first', 'error'),
    maxDepth: fc.integer({ min: 1, max: 9 }),
    maxStringLength: fc.nat(200),
    maxNumberLength: fc.nat(50),
  },
  { requiredKeys: [] },
);

/** Cuts the input into chunks of the given sizes, in turn. */
export function* cut(input, sizes) {
  for (let at = 0, turn = 0; at < input.length; turn++) {
    yield input.slice(at, (at += sizes[turn % sizes.length]));
  }
}
