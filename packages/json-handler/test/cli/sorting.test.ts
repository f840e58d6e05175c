import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { compareNumbers } from '../../src/paths/filter/ordering.js';
import { success, xJson } from '../support/command.js';
import { fileSaver } from '../support/folder.js';
import { chunked } from '../support/outcomes.js';

const saved = fileSaver();
const linesOf = (texts) => texts.map((text) => `${text}\n`).join('');
const sort = (flags, input) => xJson(['sort', '$', ...flags.split(' ')], input);

describe('sort', () => {
  it('orders all types', async () => {
    const ordered =
      String.raw`null false true NaN -Infinity -1e999 0 1e999 Infinity "" "\u0000" "a" "a\n" "ａ" "😀"
      [] [null] [1] [1,0] [2] [[]] {} {"a":2} {"b":0,"a":1} {"a":2,"b":0} {"b":0}`.split(/\s+/);
    const input = linesOf(ordered.toReversed());
    expect(await sort('--key @ --allow-non-finite', input)).toEqual(success(linesOf(ordered)));
  });

  it('is exact and stable in its numbers, in memory and on disk', () => {
    const number = fc.stringMatching(
      /^-?(0|[19][019]{0,2}|9007199254740[09]9[23])(\.[01]{1,3})?([eE][-+]?(0|1|12[3-9]|9{20}[89]))?$/,
    );
    return fc.assert(
      fc.asyncProperty(
        fc.array(number, { minLength: 1, size: 'medium' }),
        fc.boolean(),
        async (texts, isReversed) => {
          const input = chunked(Buffer.from(linesOf(texts)), 200);
          const ordered = texts.toSorted((a, b) => (isReversed ? -1 : 1) * compareNumbers(a, b));
          expect(
            await sort(`--key @ --memory 1kB${isReversed ? ' --reverse' : ''}`, input),
          ).toEqual(success(linesOf(ordered)));
        },
      ),
      { numRuns: 60 },
    );
  });

  it('takes several keys, keeps the first of each, and writes any format', async () => {
    const input =
      '{"a":2,"b":"😀","n":1} {"a":2.0,"b":"\\ud83d\\ude00","n":2} {"a":2,"b":"a","n":3} {"b":"z","n":4}';
    expect((await sort('--key @.a --key @.b --unique --field n=@.n --format csv', input)).out).toBe(
      'n\r\n4\r\n3\r\n1\r\n',
    );
    expect((await sort('--key @.n --reverse --limit 1 --format array', input)).out).toBe(
      '[\n{"b":"z","n":4}\n]\n',
    );
  });

  it('names a folder that takes no temporary file', async () => {
    vi.stubEnv('TMPDIR', saved('nowhere'));
    const { status, err } = await sort(
      '--key @ --memory 1kB',
      chunked(Buffer.from('1 '.repeat(900)), 200),
    );
    vi.unstubAllEnvs();
    expect([status, err]).toEqual([
      1,
      expect.stringMatching(/nowhere: no such file or directory\. Set TMPDIR/),
    ]);
  });
});

describe('diff', () => {
  const diff = (old, now, flags = '--key @.id') =>
    xJson(['diff', '$', saved('old', old), saved('new', now), ...flags.split(' ')]);

  it('prints what was added, removed and changed, in the order of the keys', async () => {
    const old =
      '{"id":10,"a":[1,2],"o":{"x":1}} {"id":7,"price":8} {"id":2} {"id":3,"a":1.0,"b":"é"}';
    const now =
      '{"b":"\\u00e9","a":1e0,"id":3.0} {"id":7,"price":9} {"id":"x"} {"id":10,"a":[1],"o":[],"n m":null}';
    expect(await diff(old, now)).toEqual({
      status: 0,
      out: linesOf([
        '{"change":"removed","key":2,"value":{"id":2}}',
        '{"change":"changed","key":7,"differences":[{"path":"$.price","old":8,"new":9}]}',
        `{"change":"changed","key":10,"differences":[{"path":"$.a[1]","old":2},{"path":"$.o","old":{"x":1},"new":[]},{"path":"$['n m']","new":null}]}`,
        '{"change":"added","key":"x","value":{"id":"x"}}',
      ]),
      err: 'x-json: 1 added, 1 removed, 2 changed\n',
    });
  });

  it('tells numbers apart that a double would not, and joins several keys', async () => {
    const { out } = await diff(
      '[1,2,9007199254740992]',
      '[1,2,9007199254740993]',
      '--key @[0] --key @[1]',
    );
    expect(out).toContain('"key":[1,2],"differences":[{"path":"$[2]","old":9007199254740992,');
  });

  it.each([
    ['{"id":1} {"id":1.0}', /new: The key 1.0 is repeated/],
    ['{"id":1} {"di":2}', /new: Match 2 has no --key @.id: {"di":2}/],
  ])('refuses %s', async (now, problem) => {
    expect(await diff('{"id":1}', now)).toMatchObject({
      status: 1,
      err: expect.stringMatching(problem),
    });
  });
});
