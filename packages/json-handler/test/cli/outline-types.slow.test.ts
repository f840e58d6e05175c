// Holds the types that `outline` writes to the TypeScript compiler and to Ajv.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseValue } from '@x/json-handler';
import Ajv from 'ajv';
import Ajv2020 from 'ajv/dist/2020.js';
import fc from 'fast-check';
import ts from 'typescript';
import { afterAll, expect, it } from 'vitest';
import { xJson } from '../support/command.js';

const folder = mkdtempSync(join(tmpdir(), 'outline-types-'));
afterAll(() => rmSync(folder, { recursive: true }));

const validators = [Ajv, Ajv2020].map((Draft) => new Draft({ strictTypes: true }));
const read = (path) => readFileSync(new URL(`../../node_modules/${path}`, import.meta.url), 'utf8');

async function outlineOf(format, texts) {
  const { status, out, err } = await xJson(['outline', '--format', format], texts.join('\n'));
  expect([status, err]).toEqual([0, '']);
  return out;
}

/** What `parseValue` makes of a text, as an expression. */
const literalOf = (text) =>
  JSON.stringify(parseValue(text), (_name, value) =>
    typeof value === 'bigint' ? `bigint:${value}` : value,
  ).replaceAll(/"bigint:(-?\d+)"/g, '$1n');

/** Each case has the documents to outline, and others that its types must refuse. */
async function expectExactTypes(cases) {
  const files = [];
  for (const { texts, refused = [] } of cases) {
    const schema = JSON.parse(await outlineOf('json-schema', texts));
    const accepts = validators[files.length % 2].compile(schema);
    expect(texts.filter((text) => !accepts(JSON.parse(text)))).toEqual([]);
    expect(refused.filter((text) => accepts(JSON.parse(text)))).toEqual([]);

    const uses = [...texts, ...refused].map(
      (text, n) =>
        `${n < texts.length ? '' : '// @ts-expect-error\n'}const data${n}: Root = ${literalOf(text)};\n`,
    );
    files.push(join(folder, `case-${files.length}.ts`));
    writeFileSync(files.at(-1), (await outlineOf('typescript', texts)) + uses.join(''));
  }
  const options = { strict: true, noEmit: true, skipLibCheck: true, types: [] };
  const target = { target: ts.ScriptTarget.ES2022, lib: ['lib.es2022.d.ts'] };
  const problems = ts.getPreEmitDiagnostics(ts.createProgram(files, { ...options, ...target }));
  expect(
    problems.map(
      ({ file, messageText }) =>
        `${ts.flattenDiagnosticMessageText(messageText, '\n')} in ${file?.text.slice(0, 2000)}`,
    ),
  ).toEqual([]);
}

it('writes named interfaces, over several files', async () => {
  const users = Object.fromEntries(Array.from({ length: 9 }, (_, n) => [100 + n, { age: n }]));
  const files = [
    `{"id": 1, "line_items": [{"sku": "a"}], "users": ${JSON.stringify(users)}, "x-y": []}`,
    '{"id": 9007199254740993, "line_items": [{"sku": 7, "note": null}], "users": {}}',
  ].map((text, n) => {
    writeFileSync(join(folder, `${n}.json`), text);
    return join(folder, `${n}.json`);
  });
  expect((await xJson(['outline', ...files, '--format', 'typescript'])).out).toBe(
    `export interface Root {
  id: number | bigint;
  line_items: LineItem[];
  users: Record<string, User>;
  "x-y"?: unknown[];
}

export interface LineItem {
  sku: string | number;
  note?: null;
}

export interface User {
  age: number;
}
`,
  );
  const schema = JSON.parse((await xJson(['outline', ...files, '--format', 'json-schema'])).out);
  expect(schema).toMatchObject({
    properties: {
      id: { type: 'number', description: expect.stringContaining('too large') },
      users: { type: 'object', additionalProperties: { required: ['age'] } },
    },
    required: ['id', 'line_items', 'users'],
  });
});

it('tells a large integer by its value, wherever it comes', async () => {
  const typeOf = (text) => outlineOf('typescript', [text]);
  expect(await typeOf('[1, 9007199254740991, 1e300]')).toBe('export type Root = number[];\n');
  expect(await typeOf('[1, 2, -9007199254740992]')).toContain('(number | bigint)[]');
  expect(await typeOf(`[1, ${'9'.repeat(400)}]`)).toContain('(number | bigint)[]');
});

it('fits real data, and refuses what differs from it', async () => {
  const compat = JSON.parse(read('@mdn/browser-compat-data/data.json'));
  const vega = (name) => read(`vega-datasets/data/${name}.json`);
  const some = (text) => JSON.stringify(JSON.parse(text).filter((_, n) => n % 5 === 0));
  await expectExactTypes([
    { texts: [vega('cars')], refused: ['[{"Name": "Ka"}]', '{}'] },
    { texts: [vega('miserables')], refused: ['{"nodes": [], "links": [{"source": "a"}]}'] },
    { texts: [vega('londonBoroughs')] },
    { texts: [vega('penguins'), vega('flare'), vega('volcano')], refused: ['[7]'] },
    { texts: [some(read('emojibase-data/ja/data.json'))] },
    { texts: [read('emojibase-data/en/shortcodes/github.json')], refused: ['{"1F600": 7}'] },
    { texts: [JSON.stringify(compat.browsers), JSON.stringify(compat.manifests)] },
    { texts: [read('ajv/package.json'), read('zod/package.json'), read('react/package.json')] },
  ]);
});

it('fits repeated names, inherited names, and what is too deep or too wide to list', async () => {
  const listOf = (length, make) => Array.from({ length }, (_, n) => make(n));
  const group = (n) => `"g${n}": {${listOf(90, (k) => `"n${n}_${k}": ${k % 2 ? 1 : '""'}`)}}`;
  const wide = listOf(150, (n) => `"w${n}": ${n % 2 ? `{${group(n)}}` : `[{${group(n)}}]`}`);
  await expectExactTypes([
    { texts: ['{"a": 1, "a": 2, "b": 1}', '{"b": 1}'], refused: ['{"a": 1}'] },
    { texts: ['{"constructor": 1, "toString": ""}', '{}'], refused: ['{"constructor": true}'] },
    { texts: ['{"record": {"object": {"root": {"a": {}, "valueOf": 1}}}}', '{"record": {}}'] },
    { texts: [`${'[1, {"a": '.repeat(80)}0${'}]'.repeat(80)}`] },
    { texts: [`{"a": 1, "wide": {${wide}}, "a": 2}`, '{}'] },
    { texts: ['[1]', '{}', '{"a": [true]}', 'null'], refused: ['[true]', '"a"'] },
  ]);
});

it('writes once what an array and an object keyed by ids have in common', async () => {
  const ids = Array.from({ length: 8 }, (_, n) => `"${n}": 0`);
  const texts = ['1', '[]'].map(
    (first) => `${`{${ids}, "8": ${first}, "9": `.repeat(30)}{"a": 1}${'}'.repeat(30)}`,
  );
  for (const format of ['typescript', 'json-schema']) {
    expect((await outlineOf(format, texts)).length).toBeLessThan(20_000);
  }
  await expectExactTypes([{ texts, refused: ['{"1": {"2": [true]}}'] }]);
});

it('fits random documents with awkward names', async () => {
  const awkward = [
    '',
    ' ',
    'a',
    'A',
    'as',
    '0',
    '-1',
    '1e3',
    'new',
    'length',
    'a b',
    '地',
    '"',
    '\\',
  ];
  const active = ['*/', '${a}', '\n', '\u2028', '\u202e', '\ud800', '$ref', '$id', 'type', 'then'];
  const inherited = Object.getOwnPropertyNames(Object.prototype);
  const name = fc.constantFrom(...awkward, ...active, ...inherited, 'Root', 'records', 'object');
  const scalar = fc.constantFrom('1', '0.5', '"a"', 'true', 'null', '12345678901234567890');
  const objectOf = (names, value, limits) =>
    fc
      .array(fc.tuple(names, value), limits)
      .map((members) => `{${members.map(([key, text]) => `${JSON.stringify(key)}: ${text}`)}}`);
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3, depthSize: 'medium' },
      scalar,
      fc.array(tie('value'), { maxLength: 4 }).map((texts) => `[${texts}]`),
      { weight: 3, arbitrary: objectOf(name, tie('value'), { maxLength: 4 }) },
      objectOf(fc.nat().map(String), tie('value'), { minLength: 8, maxLength: 9 }),
    ),
  }));
  const documents = fc.array(value, { minLength: 1, maxLength: 4 });
  await expectExactTypes(fc.sample(documents, 80).map((texts) => ({ texts })));
});
