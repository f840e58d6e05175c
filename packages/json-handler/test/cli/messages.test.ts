import { describe, expect, it } from 'vitest';
import { blame } from '../../src/cli/failures.js';
import { IdleJsonHandler, parseStream } from '../../src/index.js';
import { success, xJson } from '../support/command.js';

const COMMANDS = [['check'], ['outline'], ['select', '$']];

describe('bad input', () => {
  it('gives one line with its place and cause, after the matches before it', async () => {
    expect(await xJson(['select', '$[*]'], '[1,\n2,\n?]')).toEqual({
      status: 1,
      out: '1\n2\n',
      err: "x-json: standard input: Unexpected '?', expected a value (line 3, column 1, offset 7, path $[2])\n",
    });
  });

  it.each([
    ['[1] // one', '--jsonc', '[1]'],
    ['[1,]', '--jsonc', '[1]'],
    ['[NaN, {"a": -Infinity}]', '--allow-non-finite', '[NaN,{"a":-Infinity}]'],
    ['Infinity', '--allow-non-finite', 'Infinity'],
    [Buffer.from('"café"', 'latin1'), '--encoding windows-1252', '"café"'],
  ])('%s is read with the %s that its message names', async (input, flags, output) => {
    for (const command of COMMANDS) {
      expect(await xJson(command, input)).toMatchObject({
        status: 1,
        err: expect.stringContaining(flags),
      });
      expect((await xJson([...command, ...flags.split(' ')], input)).status).toBe(0);
    }
    expect(await xJson(['select', '$', ...flags.split(' ')], input)).toEqual(
      success(`${output}\n`),
    );
  });

  it.each([
    ['nothing', ' \n', /empty|no document/],
    ['deep nesting', '['.repeat(1001), /nest deeper than the limit of 1000 \(.*\)\n$/],
    ['a long number', '1'.repeat(1001), /longer than the limit of 1000 \(.*\)\n$/],
    ['a run of NULs', '{}\n\0\0\0\0{}', /run of NULs in a file\. The document began in line 2/],
  ])('names no option of the library for %s', async (_kind, input, message) => {
    for (const command of COMMANDS) {
      const { status, err } = await xJson(command, input);
      expect([status, err]).toEqual([1, expect.stringMatching(message)]);
    }
  });

  it('names no option of the library for --unique-names', async () => {
    const { err } = await xJson(['check', '--unique-names'], '{"a":1,"a":2}');
    expect(err).toContain('The name "a" is repeated (line 1');
    // The command's own limit is a share of the heap, which is too large for a test.
    const options = { uniqueNames: true, maxMatchSize: 4 };
    const excess = await parseStream(['{"abc":{"def":1}}'], new IdleJsonHandler(), options).catch(
      (error) => blame('file', error),
    );
    expect(excess.message).toMatch(/^file: The names [a-z ]+ the limit of 4 bytes/);
  });

  it.each([
    ['missing.json', 'It cannot be read: no such file or directory'],
    ['.', 'It is a folder, not a file'],
  ])('names the file %s', async (file, cause) => {
    for (const command of COMMANDS) {
      const err = `x-json: ${file}: ${cause}\n`;
      expect(await xJson([...command, file])).toEqual({ status: 1, out: '', err });
    }
  });
});

it.each([
  ['', 'Expected the command outline, select'],
  ['data.json', 'got "data.json"'],
  ['select', 'select needs a path'],
  ['select data.json', 'The path "data.json" is malformed'],
  ['select $[::-1]', 'negative step'],
  ['select $ - -', 'Standard input can be read only once'],
  ['select $ --where @.a=1', '--where "@.a=1" is malformed'],
  ['select $ --where @.a --where @.b', '--where is given twice'],
  ['select $ --where', 'argument missing'],
  ['select $ --field id', '--field must be NAME=PATH'],
  ['select $ --field id=id', 'For --field "id", the path "id"'],
  ['select $ --field a=@.a --field a=@.b', '--field names "a" twice'],
  ['select $ --limit 1.5', '--limit must be a whole number'],
  ['select $ --limit -1', '--limit'],
  ['select $ --format xml', '--format must be lines, array, csv or tsv'],
  ['select $ --format csv --indent 2', '--indent does not go with --format csv'],
  ['select $ --threads 0', '--threads must be 1 to'],
  ['sort $', 'sort needs a --key'],
  ['sort $ --key id', '--key "id" is malformed'],
  ['sort $ --key @ --memory lots', '--memory must be a size'],
  ['stats $ --per week=@', '--per must be UNIT=PATH'],
  ['stats $ --by count=@', 'Two columns would be named "count"'],
  ['stats $ --of n=@.*', 'For --of "n"'],
  ['diff $ one --key @', 'diff needs a path and two files'],
  ['edit --remove a', 'The path "a" is malformed'],
  ['check --raw', '--raw belongs to select'],
  ['check --encoding klingon', '--encoding must be a label'],
  ['check --pretty', "Unknown option '--pretty'"],
])('"x-json %s" is a wrong call', async (line, problem) => {
  const { status, out, err } = await xJson(line.split(' ').filter(Boolean), '{}');
  expect([status, out, err]).toEqual([2, '', expect.stringContaining(problem)]);
  expect(err).toMatch(/^x-json: .*\. See x-json --help\n$/);
});

it.each(['--help', '-h', 'help', 'select --help'])('%s shows examples', async (line) => {
  expect(await xJson(line.split(' '))).toEqual(success(expect.stringContaining('Examples:')));
});
