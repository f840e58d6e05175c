import { PartialJsonParser, partialValues } from '@x/json-handler';
import { describeAsyncLaws } from '@x/testkit';
import { describe, expect, it } from 'vitest';
import { chunked, collect, errorOf, utf8 } from '../support/outcomes.js';

function parserAfter(chunks, options) {
  const parser = new PartialJsonParser(options);
  for (const chunk of chunks) parser.write(chunk);
  return parser;
}

describe('a snapshot', () => {
  it.each([
    [' ', undefined],
    ['12', undefined],
    ['"', ''],
    ['[tru', []],
    ['[true', [true]],
    ['[-1.5', []],
    ['[-0,-12,999999999999999,-9007199254740993,', [-0, -12, 999999999999999, -9007199254740993n]],
    ['[9007199254740993,', [9007199254740993n]],
    ['{"a', {}],
    ['{"a": ', {}],
    ['{"a": "', { a: '' }],
    ['{"a": [{', { a: [{}] }],
    ['["a\\', ['a']],
    ['["a\\u00e', ['a']],
    ['["a\\ud83d', ['a']],
    ['["a\\ud83d\\ude0', ['a']],
    ['["a\\ud83d\\ude00', ['a😀']],
    ['["a\ud83d', ['a']],
    [utf8('["a😀').subarray(0, -1), ['a']],
    ['{"a": "one", "a": "t', { a: 't' }],
    ['{"__proto__": {"a": "b', JSON.parse('{"__proto__": {"a": "b"}}')],
  ])('of %j', (input, expected) => {
    for (const size of [1, 99]) {
      const parser = new PartialJsonParser();
      for (const chunk of chunked(input, size)) {
        parser.write(chunk);
        Object.freeze(parser.value);
      }
      expect(parser.value).toStrictEqual(expected);
    }
  });

  it('is the same until something shows, and keeps a part that only closes', () => {
    const parser = parserAfter(['{"a": ["x']);
    const first = parser.value;
    parser.write('"], "b": 1');
    expect(parser.value).toBe(first);
    parser.write(',');
    expect(parser.value).toEqual({ a: ['x'], b: 1 });
    expect(parser.value.a).toBe(first.a);
  });

  it('is the same after a repeated name with the same value', () => {
    const parser = parserAfter(['{"a": 1,']);
    const first = Object.freeze(parser.value);
    parser.write('"a": 1}');
    expect(parser.end()).toBe(first);
  });

  it.each([
    ['{"a": [1, "b"}', { a: [1, 'b'] }],
    ['["good\\x', ['good']],
    ['["good\\u12"', ['good']],
    ['["good\n', ['good']],
  ])('after the error in %j has what was good', (text, expected) => {
    const parser = new PartialJsonParser();
    expect(errorOf(() => parser.write(text)).code).toBe('malformed');
    expect(parser.value).toEqual(expected);
    expect(errorOf(() => parser.write(']')).code).toBe('closed');
  });

  it('of an object with many names has them all, in their order', () => {
    const names = ['__proto__', '7', ...Array.from({ length: 200 }, (_, n) => `name${n}`)];
    const parser = parserAfter(['{']);
    const snapshots = names.map((name) => (parser.write(`"${name}": 1,`), parser.value));
    snapshots.forEach((snapshot, index) => {
      const expected = Object.fromEntries(names.slice(0, index + 1).map((name) => [name, 1]));
      expect(JSON.stringify(snapshot)).toBe(JSON.stringify(expected));
      expect(Object.getPrototypeOf(snapshot)).toBe(Object.prototype);
    });
  });

  it('needs no recursion', () => {
    const parser = parserAfter(['['.repeat(50_000)], { maxDepth: Infinity });
    const first = parser.value;
    parser.write(`1${']'.repeat(50_000)}`);
    expect(parser.end() === first).toBe(false);
  });
});

it('the options of parsing hold', () => {
  const options = { syntax: 'jsonc', numbers: String };
  expect(parserAfter(['[1.0, /* " */ "a'], options).value).toEqual(['1.0', 'a']);
  for (const start of ['"', '["']) {
    const chunks = [start, ...Array(9).fill('abc')];
    for (const limit of ['maxMatchSize', 'maxStringLength']) {
      expect(errorOf(() => parserAfter(chunks, { [limit]: 20 }))).toMatchObject({
        name: 'JsonLimitError',
        offset: start.length - 1,
        path: start === '"' ? '$' : '$[0]',
      });
    }
  }
  expect(() => new PartialJsonParser({ documents: 'lines' })).toThrow('documents must be');
  expect(() => partialValues('1', { fenced: 'yes' })).toThrow('fenced must be a boolean');
});

describe('fenced', () => {
  const fenced = true;
  const value = { a: '```~é' };
  const json = JSON.stringify(value);

  it.each([
    `\ufeff\n ${json}`,
    `\`\`\`json\n${json}\n\`\`\``,
    `\ufeff\`\`\`\r\n${json}\r\n\`\`\`\r\n`,
    `Voilà, {as} "asked" for:\n\n  \`\`\`\`JSON\n${json}\n  \`\`\`\`\nMore?\n\`\`\`\n[2]\n\`\`\``,
    `\`\`\`inline\`\`\` and \`\`\`\n\`\`\n~~~json\n${json}\n~~~`,
    `\`\`\`json\n${json}\`\`\` done`,
    `\`\`\`json\n${json}\n\`\``,
  ])('finds the value in %j', (text) => {
    for (const input of [text, utf8(text), Buffer.from(text, 'utf16le')]) {
      for (const size of [1, 2, 5, 999]) {
        expect(parserAfter(chunked(input, size), { fenced }).end()).toEqual(value);
      }
    }
  });

  it('shows the value while it grows, and a number at the closing fence', () => {
    expect(parserAfter(['Here:\n```json\n["a'], { fenced }).value).toEqual(['a']);
    expect(parserAfter(['```\n42```'], { fenced }).value).toBe(42);
  });

  it.each([
    ['Sorry.\nNo.', { code: 'empty', line: 2, message: expect.stringContaining('code fence') }],
    ['', { code: 'empty' }],
    ['é\n```\n[1,\n```\n2]', { code: 'truncated', line: 4 }],
    ['é\n```\n[1, ?]', { code: 'malformed', line: 3, column: 5, offset: 10 }],
    ['```\n[1`]\n```', { code: 'malformed', offset: 6 }],
  ])('refuses %j at its place in the whole input', (text, expected) => {
    for (const size of [1, 99]) {
      const read = () => parserAfter(chunked(text, size), { fenced }).end();
      expect(errorOf(read)).toMatchObject(expected);
    }
  });
});

describe('partialValues', () => {
  it('yields once for each chunk that changed the value, however large', async () => {
    const long = 'x'.repeat(200_000);
    const chunks = ['{"a', `": "${long}`, '', '", "b": 1', '2}', ' '];
    expect(await collect(partialValues(chunks))).toEqual([{}, { a: long }, { a: long, b: 12 }]);
    expect(await collect(partialValues(['1', '2']))).toEqual([12]);
    expect(await collect(partialValues('null'))).toEqual([null]);
  });

  it('yields what was good before an error', async () => {
    const values = partialValues('["a", ?');
    expect((await values.next()).value).toEqual(['a']);
    await expect(values.next()).rejects.toMatchObject({ code: 'malformed' });
  });
});

describeAsyncLaws({
  name: 'partialValues',
  make: (source) => partialValues(source),
  inputs: [['[1,', '2', ',3,4', ']']],
  expected: [[1], [1, 2, 3], [1, 2, 3, 4]],
  holds: { value: (index) => Buffer.from(index === 0 ? '[0,' : '1,') },
});
