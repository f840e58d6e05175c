import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { outputStream, success, xJson } from '../support/command.js';

const LOG = `{"id":9007199254740993,"status":200,"request":{"url":"/a"},"took":1.50}
{"id":2,"status":503,"request":{"url":"/b"},"took":1e999}
{"id":3,"status":500}
`;

describe('select', () => {
  it('prints JSON Lines with every digit kept', async () => {
    expect(await xJson(['select', '$'], LOG)).toEqual(success(LOG));
    expect(await xJson(['select', '$.took'], LOG)).toEqual(success('1.50\n1e999\n'));
  });

  it('prints what JSON.parse reads back', () =>
    fc.assert(
      fc.asyncProperty(fc.array(fc.jsonValue({ stringUnit: 'binary' })), async (values) => {
        const text = JSON.stringify(values, null, 1);
        const lines = (await xJson(['select', '$[*]'], text)).out.split('\n').slice(0, -1);
        expect(lines.map((line) => JSON.parse(line))).toEqual(JSON.parse(text));
      }),
      { numRuns: 30 },
    ));

  it('filters, picks fields and stops at a limit', async () => {
    const args = ['select', '$', '--where', '@.status >= 500'];
    const fields = ['--field', 'url=@.request.url', '--field=__proto__=@.id'];
    expect(await xJson([...args, ...fields], LOG)).toEqual(
      success('{"url":"/b","__proto__":2}\n{"__proto__":3}\n'),
    );
    expect(await xJson(['select', '$.id', '--limit', '1'], `${LOG}?`)).toEqual(
      success('9007199254740993\n'),
    );
    expect(await xJson(['select', '$.id', '--limit', '0'], LOG)).toEqual(success(''));
  });

  it('takes the quotes off strings alone with --raw', async () => {
    expect(await xJson(['select', '$[*]', '--raw'], '["a\\"\\tb", "", 1, ["c"]]')).toEqual(
      success('a"\tb\n\n1\n["c"]\n'),
    );
  });

  it('tells a wrong path from an empty result', async () => {
    expect(await xJson(['select', '$.items[*]'], '{"items":[]}')).toEqual(success(''));
    expect(await xJson(['select', '$.item[*]'], '{"items":[]}')).toEqual({
      status: 1,
      out: '',
      err: expect.stringContaining('standard input: $.item[*]: $ has no "item"; it has "items"'),
    });
  });
});

describe('outline', () => {
  it('prints a table', async () => {
    expect(await xJson(['outline'], `${LOG}{"took":null,"e":null}`)).toEqual(
      success(`PATH           COUNT  TYPES             EXAMPLE
$                  4  object
$.id               3  number            9007199254740993
$.status           3  number            200
$.request          2  object
$.request.url      2  string            "/a"
$.took             3  2 number, 1 null  1.5
$.e                1  null
`),
    );
  });

  it('prints what came before an error', async () => {
    const { status, out, err } = await xJson(['outline'], '{"a":[1,');
    expect([status, out, err]).toEqual([
      1,
      expect.stringContaining('$.a[*]'),
      expect.stringContaining('cut short'),
    ]);
  });
});

it('check counts the documents', async () => {
  expect(await xJson(['check'], '[1e999]')).toEqual(success('Valid: 1 document\n'));
  expect(await xJson(['check', '-'], LOG)).toEqual(success('Valid: 3 documents\n'));
});

describe('control characters', () => {
  const text = '\x1b[2J\x07\r\b\x7f\x9b\u202e';
  const input = JSON.stringify({ [text]: text });
  const terminal = () => ({ stdout: outputStream({ isTTY: true }) });

  it.each([
    [['outline']],
    [['select', '$']],
    [['select', '$.*', '--raw']],
    [['select', '$.missing']],
    [['select', text]],
    [['check', text]],
    [[`--${text}`]],
  ])('do not reach a terminal from %j', async (args) => {
    const { out, err } = await xJson(args, input, terminal());
    expect(out + err).toContain('\\u001b[2J');
    expect(out + err).toMatch(/^[ -~\n]+$/);
  });

  it('stay as they are with --raw into a file or a pipe', async () => {
    expect(await xJson(['select', '$.*', '--raw'], input)).toEqual(success(`${text}\n`));
  });
});
