import { closeSync, linkSync, openSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { outputStream, success, xJson } from '../support/command.js';
import { fileSaver } from '../support/folder.js';
import { workOf } from '../support/work.js';

const saved = fileSaver();
const BROKEN = '{"a":1}\n{"a":\n{"a":3}\n{"a":4}';
const COMMANDS = [
  ['check'],
  ['outline'],
  ['select', '$'],
  ['stats', '$'],
  ['sort', '$', '--key=@'],
];

describe('several files', () => {
  const files = () => [saved('one', '{"a":1}'), saved('two', '{"b":2}\n{"a":3}')];

  it('are read in turn, as one', async () => {
    expect(await xJson(['select', '$.b', ...files(), '-'], '{"b":4}')).toEqual(success('2\n4\n'));
    expect(await xJson(['select', '$.a', '--limit=2', ...files(), 'missing'])).toEqual(
      success('1\n3\n'),
    );
    expect((await xJson(['outline', ...files()])).out).toMatch(/\$ +3 .*\n\$\.a +2 /);
    expect((await xJson(['select', '$.c', ...files()])).err).toMatch(
      /one and 1 more: \$\.c: \$ has no "c"/,
    );
  });

  it('are all checked', async () => {
    const [one, two] = files();
    const [bad, empty] = [saved('bad', '[1'), saved('empty', '')];
    const { status, out, err } = await xJson(['check', one, bad, 'missing', empty, two]);
    expect([status, out]).toEqual([1, `${one}: Valid: 1 document\n${two}: Valid: 2 documents\n`]);
    expect(err).toMatch(
      /^.*bad: Unexpected end.*\n.*missing: It cannot.*\n.*empty: The input is empty\n$/,
    );
  });
});

describe.each(COMMANDS)('bad lines in %s', (...command) => {
  it('are traced to where their document began', async () => {
    expect((await xJson(command, BROKEN)).err).toMatch(
      /line 4.* began in line 2\. .*--lines.*--skip-invalid.*--rejects/,
    );
    expect((await xJson([...command, '--lines'], BROKEN)).err).toMatch(/line 2.*--skip-invalid/);
  });

  it('are skipped, counted and kept', async () => {
    const { out } = await xJson(command, BROKEN.replace('{"a":\n', ''));
    const err =
      'x-json: standard input: Skipped 2 bad lines (the first is line 2: Unexpected end of the line, expected a value)\n';
    for (const flag of ['--skip-invalid', `--rejects=${saved('rejects')}`]) {
      expect(await xJson([...command, flag], `${BROKEN}\noops`)).toEqual({ status: 0, out, err });
    }
    expect(readFileSync(saved('rejects'), 'utf8')).toBe('{"a":\noops\n');
  });

  it('keep bytes that are not UTF-8', async () => {
    const lines = ['{"a":"caf\xe9"}', '"\xc3\xa9', `["${'\xff'.repeat(70_000)}"]`];
    const input = Buffer.from(`\xef\xbb\xbf${lines.join('\r\n1\n')}`, 'latin1');
    await xJson([...command, `--rejects=${saved('rejects')}`], input);
    expect(readFileSync(saved('rejects'), 'latin1')).toBe(`${lines.join('\n')}\n`);
  });

  it('may be all there is, and with --lines there may be nothing', async () => {
    expect((await xJson([...command, '--skip-invalid'], 'oops')).status).toBe(0);
    expect(await xJson([...command, '--lines'], '')).toMatchObject({ status: 0, err: '' });
  });

  it('never go into an input, and nor does the output', async () => {
    const file = saved(`${command[0]}.jsonl`, BROKEN);
    linkSync(file, `${file}.link`);
    const refusal = { status: 2, err: expect.stringContaining('is also an input') };
    expect(await xJson([...command, file, `--rejects=${file}.link`])).toMatchObject(refusal);
    const stdout = Object.assign(outputStream(), { fd: openSync(file, 'a') });
    expect(await xJson([...command, '-', file], '1', { stdout })).toMatchObject(refusal);
    closeSync(stdout.fd);
    expect((await xJson([...command, 'missing', `--rejects=${file}`])).status).toBe(1);
    expect(readFileSync(file, 'utf8')).toBe(BROKEN);
  });
});

it.each([
  ['check', '[1]', 0],
  ['outline', '[1]', 0],
  ['select $ --limit=1', '[1]', 0],
  ['select $', '[1]', 2],
  ['check --lines', '', 2],
])('ends %s on %j with status %i if the output is that input', async (call, text, status) => {
  const file = saved('both', text);
  const stdout = Object.assign(outputStream(), { fd: openSync(file, 'a') });
  const outcome = await xJson([...call.split(' '), file], '', { stdout });
  closeSync(stdout.fd);
  expect([outcome.status, outcome.out !== '']).toEqual([status, status === 0]);
});

it('finds a repeated name only when asked', async () => {
  const input = '[{"a":1,"a":2}]';
  expect((await xJson(['check'], input)).status).toBe(0);
  expect(await xJson(['check', '--unique-names'], input)).toMatchObject({
    status: 1,
    err: expect.stringContaining('"a"'),
  });
});

describe('notes', () => {
  const JOURNAL = '{"PRIORITY":"6","n":1,"tags":[]}\n{"PRIORITY":"3","n":null}';

  it.each([
    [
      ['select', '$', '--where=@.PRIORITY <= 6'],
      'compares @.PRIORITY with numbers, but it only had strings. Write "6"',
    ],
    [
      ['select', '$', '--where=@.n == 1 || "a" == @.n'],
      '@.n with strings, but it only had numbers and null',
    ],
    [['select', '$', '--where=@.n == @.PRIORITY'], '@.n with @.PRIORITY, of another type'],
    [['select', '$', '--where=length(@.x.y) > 1'], 'path @.x.y was in no match'],
    [['select', '$', '--where=match(@.PRIORITY, "\\\\d")'], 'is no I-Regexp'],
    [['select', '$[?@ == true]'], 'compares @ with booleans'],
    [['select', '$', '--field=p=@.req.path'], '--field p=@.req.path was in no match'],
    [['sort', '$', '--key=@.x'], '--key @.x was in no match'],
    [['stats', '$', '--by=b=@.x'], '--by b=@.x was in no match'],
    [['stats', '$', '--of=o=@.x'], '--of o=@.x was in no match'],
  ])('explain %j', async (args, note) => {
    const { status, err } = await xJson(args, JOURNAL);
    expect([status, err.split('\n')]).toEqual([0, [expect.stringContaining(note), '']]);
  });

  it.each(['@.n > 5', '@.PRIORITY != null', '@.tags[?@.x == 1]', '!@.tags'])(
    'stay away for %s',
    async (filter) => {
      expect((await xJson(['select', '$', '--where', filter], JOURNAL)).err).toBe('');
    },
  );
});

describe('a file that is read in ranges', () => {
  afterEach(() => vi.restoreAllMocks());

  const record = fc.record(
    { a: fc.nat(5), b: fc.constantFrom('x', 'é', 1.5, [1]) },
    { requiredKeys: [] },
  );
  const line = fc.oneof(
    { weight: 60, arbitrary: record.map((value) => JSON.stringify(value)) },
    { weight: 2, arbitrary: record.map((value) => JSON.stringify([value], null, 1)) },
    { weight: 2, arbitrary: fc.constantFrom('', '\r', '\ufeff{}', '[\n{"b":9}\n,\n{"z":1}\n]') },
    fc.constantFrom('{"a":', 'oops', '"\0"', '/*\n{"a":7}\n*/', Buffer.of(0x22, 0xe9, 0x22)),
  );
  const calls = [
    'check --jsonc',
    'select $',
    'select $.b --limit=20 --format=array',
    'select $ --where=@.b>1||@.z --field=a=@.a --field=z=@.z --format=csv',
    'select $..b --paths',
    'select $.z',
    'stats $ --by=b=@.b --of=a=@.a',
    'sort $ --key=@.b --format=tsv',
    'sort $ --key=@.a --reverse --unique --memory=1kB',
    'sort $ --key=@.a --limit=3',
  ];

  it('gives what one thread does', async () => {
    const { count } = await workOf(() =>
      fc.assert(
        fc.asyncProperty(
          fc.array(line, { minLength: 50, maxLength: 70 }),
          fc.constantFrom(...calls),
          fc.constantFrom([], ['--lines'], [`--rejects=${saved('rejected', '')}`]),
          fc.integer({ min: 8, max: 30 }),
          async (lines, call, flags, rangeSize) => {
            const bytes = Buffer.concat(
              lines.flatMap((text) => [Buffer.from(text), Buffer.of(10)]),
            );
            const outcomeOn = async (threads) => [
              await xJson([...call.split(' '), ...flags, saved('lines', bytes), threads], '', {
                threading: { rangeSize },
              }),
              readFileSync(saved('rejected'), 'latin1'),
            ];
            expect(await outcomeOn('--threads=2')).toEqual(await outcomeOn('--threads=1'));
          },
        ),
        { numRuns: 80 },
      ),
    );
    expect(count('pass over a range')).toBeGreaterThan(300);
  });
});
