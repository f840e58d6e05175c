// Records, of which the lexer picks fields and copies text in bulk, and what must hold for them.
import { deepStrictEqual, strictEqual } from 'node:assert';
import fc from 'fast-check';
import { cut, damaged, jsonText } from './inputs.js';
import { condition, denseValue, fieldPaths } from './queries.js';

/** Some have a repeated or an escaped name, an escape in a value, or a number that needs care. */
const denseRecord = fc
  .tuple(
    denseValue,
    fc.constantFrom('"ab":', '"ab":', '"a":', '"\\u0061" :'),
    fc.constantFrom(...Array(6).fill('10'), '12345678901234567890', '"\\u000b\\/"', '1e999'),
  )
  .map(([value, ab, ten]) =>
    JSON.stringify(value)
      .replaceAll('"ab":', ab)
      .replace(/\b10\b/, ten),
  );
/** Its exponents are short, as one number near overflow keeps a whole window from being picked. */
const anyValue = jsonText.map((text) =>
  text.replaceAll('\n', '').replaceAll(/(?<=\d[eE][-+]?\d\d)\d(?![\w\\"])/g, ''),
);
const record = fc.oneof(
  { weight: 3, arbitrary: denseRecord },
  fc.tuple(anyValue, anyValue).map(([a, b]) => `{"a":${a},"b":[${a},${b}],"ab":${b}}`),
);
/** Repetition makes twins of strings, which share their place in a batch. */
const recordsOf = (text) =>
  fc
    .tuple(fc.array(text, { minLength: 2, maxLength: 6 }), fc.integer({ min: 1, max: 3 }))
    .map(([texts, times]) => Array(times).fill(texts).flat());

/** No one of these lies in another, so they have a plan. */
const apart = fc
  .shuffledSubarray(['@.a', '@.b.a', '@.b[1]', '@.ab', '@.é[0].b', '@[0]', '@[2].a'])
  .map((paths) => Object.fromEntries(paths.map((path) => [path, path])));
const query = fc.record(
  { fields: fc.oneof(fieldPaths, apart, apart), where: fc.option(condition, { nil: undefined }) },
  { requiredKeys: ['fields'] },
);
const layout = fc.constantFrom(
  { join: (records) => records.join('\r\n'), paths: '$', documents: 'lines' },
  { join: (records) => `[${records}]`, paths: '$[*]' },
  { join: (records) => `[${records},?`, paths: ['$[1:]', '$[0].a'] },
);
/** Large enough for whole records. */
const chunkSize = fc.constantFrom(30, 100, 333, 1000, 4000, 65_536);

export async function outcomeOf(results, pick = (result) => result) {
  const kept = [];
  try {
    for await (const result of results) kept.push(pick(result));
    return { kept };
  } catch (error) {
    if (!error.name.startsWith('Json')) throw error;
    return { kept, message: error.message };
  }
}

/** A text has a repeated name if `JSON.parse` keeps fewer members than it has colons. */
function repeatsName(text) {
  const colonsIn = (json) => json.replaceAll(/"(\\.|[^"\\])*"|[^:]/g, '').length;
  return colonsIn(text) > colonsIn(JSON.stringify(JSON.parse(text)));
}

export const recordPropertiesOf = ({ select, selectMatches, selectText }) => ({
  'picked fields are those that the walk finds, as values and as text': fc.asyncProperty(
    recordsOf(record),
    layout,
    query,
    chunkSize,
    async (texts, { join, paths, documents }, query, size) => {
      const chunks = [...cut(Buffer.from(join(texts)), [size])];
      const options = { ...query, documents };
      deepStrictEqual(
        await outcomeOf(select(chunks, paths, options)),
        await outcomeOf(selectMatches(chunks, paths, options), ({ value }) => value),
      );
      // Under so low a limit there is no plan.
      deepStrictEqual(
        await outcomeOf(selectText(chunks, paths, options)),
        await outcomeOf(selectText(chunks, paths, { ...options, maxMatchSize: 100_000 })),
      );
    },
  ),

  'the text of a match is that of its value': fc.asyncProperty(
    recordsOf(record),
    layout,
    fc.constantFrom(undefined, '$..*', '$..[-1]'),
    chunkSize,
    async (texts, { join, paths, documents }, deepPath, size) => {
      const input = [[...cut(join(texts), [size])], deepPath ?? paths];
      deepStrictEqual(
        await outcomeOf(selectText(...input, { documents }), JSON.parse),
        await outcomeOf(select(...input, { documents, numbers: 'number' })),
      );
    },
  ),

  'a line gives what it would alone, or goes to onInvalidLine with its text': fc.asyncProperty(
    recordsOf(fc.oneof(record, damaged(record).map(String))),
    fc.constantFrom(select, selectText),
    fc.oneof(fc.constant({}), query),
    fc.boolean(),
    chunkSize,
    async (texts, read, query, uniqueNames, size) => {
      const lines = texts.map((text) => text.replaceAll(/[\r\n\ufeff]/g, ''));
      const options = { ...query, documents: 'lines', uniqueNames };
      const expected = { kept: [], rejects: [] };
      for (const [index, line] of lines.entries()) {
        const { kept, message } = await outcomeOf(read(`${line}\n`, '$', options));
        if (message === undefined) expected.kept.push(...kept);
        else expected.rejects.push([index + 1, line]);
      }
      const rejects = [];
      const onInvalidLine = ({ line }, text) => rejects.push([line, text]);
      const chunks = cut(lines.map((line) => `${line}\r\n`).join(''), [size]);
      const found = await outcomeOf(read(chunks, '$', { ...options, onInvalidLine }));
      deepStrictEqual({ ...found, rejects }, expected);
    },
  ),

  'uniqueNames refuses just the texts that repeat a name': fc.asyncProperty(
    fc.oneof(record, jsonText),
    fc.integer({ min: 1, max: 200 }),
    async (text, size) => {
      const chunks = cut(Buffer.from(text), [size]);
      const { message = '' } = await outcomeOf(select(chunks, '$.z.z.z', { uniqueNames: true }));
      strictEqual(message.includes('is repeated'), repeatsName(text));
    },
  ),
});
