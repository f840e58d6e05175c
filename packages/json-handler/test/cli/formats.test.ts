import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { selectMatches, selectText } from '../../src/index.js';
import { formatPath } from '../../src/paths/format.js';
import { visible } from '../../src/cli/writing/visible.js';
import { watchWork } from '../../src/work.js';
import { outputStream, success, xJson } from '../support/command.js';
import { chunked } from '../support/outcomes.js';

const select = (flags, input) => xJson(['select', '$', ...flags.split(' ')], input);
const inAscii = (text) =>
  text.replace(/[^ -~\n]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);

const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    fc.oneof(fc.integer(), fc.constant(null), fc.string({ unit: 'binary', maxLength: 5 })),
    fc.constantFrom('\ud800', '😀\u2028\x7f\x85', '\u061c\u200e\u202e\u2066…한', 'a,"b"\n'),
    fc.array(tie('value'), { maxLength: 3 }),
    fc.dictionary(fc.constantFrom('a', 'b', 'c'), tie('value')),
  ),
}));

describe('rows', () => {
  it('are the texts and paths that the library selects, however the input is cut', () =>
    fc.assert(
      fc.asyncProperty(
        fc.array(value, { minLength: 1, maxLength: 4 }),
        fc.constantFrom('$', '$..*', '$..[?@.a]', '$..[-1]', '$..a'),
        fc.subarray(['@', '@.a', '@.a.b', '@[0]', '@[-1]', '@.b[-2].c']),
        fc.constantFrom(1, 7, 1000),
        fc.boolean(),
        async (documents, path, paths, size, isRepeating) => {
          const plain = documents.map((document) => JSON.stringify([document], null, 1)).join('\n');
          const text = isRepeating ? inAscii(plain).replaceAll('"c":', '"a":') : plain;
          const fields = Object.fromEntries(paths.map((field, index) => [`f${index}`, field]));
          const places = selectMatches(text, path, { documents: 'many' });
          let expected = '';
          const options = { documents: 'many', fields: paths.length > 0 ? fields : undefined };
          for await (const match of selectText(text, path, options)) {
            expected += `${formatPath((await places.next()).value.path)}\t${visible(match)}\n`;
          }
          const flags = Object.entries(fields).map((pair) => `--field=${pair.join('=')}`);
          const input = chunked(Buffer.from(text), size);
          const { status, out } = await xJson(['select', path, '--paths', ...flags], input);
          expect([status, out]).toEqual([0, expected]);
        },
      ),
      { numRuns: 150 },
    ));

  it('are the same where the lexer picks them', async () => {
    let picked = 0;
    watchWork((work, count) => (picked += work === 'pick a record' ? count : 0));
    await fc
      .assert(
        fc.asyncProperty(
          fc.array(value, { minLength: 1, size: 'medium' }),
          fc.constantFrom('$', '$[*]', '$.a', '$[?@.a]'),
          fc.subarray(['@', '@.a.b', '@.b', "@['b']", '@[0]', '@.c[1]']),
          fc.constantFrom(30, 1000),
          async (documents, path, paths, size) => {
            const text = documents.map((one) => JSON.stringify(one, null, size % 4)).join('\n');
            const bytes = Buffer.from(size > 30 ? text : inAscii(text).replaceAll('"c":', '"b":'));
            const args = ['select', path, ...paths.map((field, n) => `--field=f${n}=${field}`)];
            // Paths need the walk.
            const walked = await xJson([...args, '--paths'], bytes);
            const out = walked.out.replace(/^.*\t/gm, '');
            expect(await xJson(args, chunked(bytes, size))).toEqual({ ...walked, out });
          },
        ),
      )
      .finally(() => watchWork(undefined));
    expect(picked).toBeGreaterThan(200);
  });

  it('keep the order of --field', async () => {
    expect(await select('--field b=@.a --field 2024=@.a', '{"a":1}')).toEqual(
      success('{"b":1,"2024":1}\n'),
    );
  });

  it('of a huge match go out before it ends', async () => {
    const stdout = outputStream();
    const element = `"${'x'.repeat(100_000)}"`;
    let count = 0;
    async function* input() {
      yield Buffer.from('[[');
      for (; stdout.text === '' && count < 100; count++) yield Buffer.from(`${element}, `);
      yield Buffer.from('{}], [1]]');
    }
    const { out } = await xJson(['select', '$[*]', '--format', 'array'], input(), { stdout });
    expect(count).toBeLessThan(100);
    expect(out === `[\n[${`${element},`.repeat(count)}{}],\n[1]\n]\n`).toBe(true);
  });
});

describe('JSON', () => {
  it('is indented as by JSON.stringify', () =>
    fc.assert(
      fc.asyncProperty(fc.array(value), fc.integer({ min: 1, max: 4 }), async (values, indent) => {
        const call = ['select', '$[*]', '--indent', String(indent)];
        const printed = (one) => visible(`${JSON.stringify(one, null, indent)}\n`);
        const text = JSON.stringify(values);
        expect(await xJson(call, text)).toEqual(success(values.map(printed).join('')));
        expect(await xJson([...call, '--format=array'], text)).toEqual(success(printed(values)));
      }),
      { numRuns: 40 },
    ));

  it('indents fields too', async () => {
    expect((await select('--indent 1 --field x=@.a', '{"a":[1]}')).out).toBe(
      '{\n "x": [\n  1\n ]\n}\n',
    );
  });

  it('leaves an array open after an error', async () => {
    expect(await select('--format array', '1 2 ?')).toMatchObject({ status: 1, out: '[\n1,\n2' });
  });
});

describe('CSV', () => {
  it('has a column for each leaf, in the order of first sight', async () => {
    const input =
      '{"id":1.0,"user":{"name":"a,\\"b\\""},"e":{}} {"tags":[1,"x"],"id":null,"user":{"age":3}} 7';
    expect(await select('--format csv', input)).toEqual(
      success(
        'id,user.name,e,tags,user.age,value\r\n1.0,"a,""b""",{},,,\r\n,,,"[1,""x""]",3,\r\n,,,,,7\r\n',
      ),
    );
  });

  it('tells apart leaves whose names would be the same', async () => {
    expect((await select('--format csv', '{"a.b":1,"a":{"b":2}}')).out).toBe(
      "$['a.b'],$.a.b\r\n1,2\r\n",
    );
  });

  it('finds the column of a name however it is spelt', async () => {
    expect((await select('--format csv', '{"😀":1} {"\\ud83d\\ude00":2}')).out).toBe(
      '😀\r\n1\r\n2\r\n',
    );
  });

  it('keeps formulas from running, unless --raw is given', async () => {
    const input = '{"=a":"=1+1","b":-2,"c":"@x","d":"\\tx","e":"＝1"}';
    expect((await select('--format csv', input)).out).toBe(
      "'=a,b,c,d,e\r\n'=1+1,-2,'@x,'\tx,'＝1\r\n",
    );
    expect((await select('--format csv --raw', input)).out).toBe(
      '=a,b,c,d,e\r\n=1+1,-2,@x,\tx,＝1\r\n',
    );
  });

  it('has its header without any match, and no blank line for an empty cell', async () => {
    expect((await select('--format csv --bom --field a=@.a --lines', '')).out).toBe('\ufeffa\r\n');
    expect((await select('--format csv --field a=@.a', '{"a":null}')).out).toBe('a\r\n""\r\n');
  });

  it('cannot act on a terminal', async () => {
    const stdout = outputStream({ isTTY: true });
    await xJson(['select', '$', '--format=csv'], '{"a":"\\u001b[2J"}', { stdout });
    expect(stdout.text).toBe('a\n\\u001b[2J\n');
  });

  it('refuses more columns than a spreadsheet has', async () => {
    const input = Array.from({ length: 16_385 }, (_, n) => `{"k${n}":1}`).join('');
    expect(await select('--format csv', input)).toEqual({
      status: 1,
      out: '',
      err: expect.stringMatching(/more than 16384 .* \$\.k16384\. .* --field/),
    });
  });

  it('becomes TSV with escapes', async () => {
    expect((await select('--format tsv', '{"a":"x\\ty\\n\\\\,\\"","b":2}')).out).toBe(
      'a\tb\nx\\ty\\n\\\\,"\t2\n',
    );
  });
});

it('prints an outline as lines', async () => {
  expect((await xJson(['outline', '--format=lines'], '[9007199254740993]')).out).toBe(
    '{"path":"$","count":1,"types":{"array":1}}\n' +
      '{"path":"$[*]","count":1,"types":{"number":1},"example":9007199254740993}\n',
  );
});
