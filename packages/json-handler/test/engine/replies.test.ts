import {
  parseValue,
  PartialJsonParser,
  select,
  selectMatches,
  selectStringPieces,
  selectSync,
  selectText,
} from '@x/json-handler';
import { describe, expect, it } from 'vitest';
import { chunked, collect, errorOf, utf8 } from '../support/outcomes.js';

const fenced = true;
const readers = {
  parseValue,
  selectSync: (chunks, options) => [...selectSync(chunks, '$', options)][0],
  PartialJsonParser(chunks, options) {
    const parser = new PartialJsonParser(options);
    for (const chunk of chunks) parser.write(chunk);
    return parser.end();
  },
};
const fence = (label, code) => `\`\`\`${label}\n${code}\n\`\`\`\n`;
const answer = '{"a":1}';

describe.each(Object.entries(readers))('%s with fenced', (_, read) => {
  it.each([
    `<think>\n${fence('json', '{"draft":true}')}</think>\n${fence('json', answer)}`,
    `\ufeff <Thinking>{"draft":true} </think> é</Thinking><reasoning>[</reasoning>${answer}`,
    `<think>hm</think>\n${answer}`,
    `The prompt opened the block.\n</think>\n${answer}`,
    `${fence('python', '[1,2]')}${fence('json', answer)}`,
    `${fence('js', '[1,2]')}Then:\n${fence('JSONC', answer)}`,
    `\`\`\`\`md\n${fence('json', '[1,2]')}\`\`\`\`\n${fence('', answer)}`,
    `${fence('', 'npm install')}${fence('json title="a.json"', answer)}`,
    `${fence('json5', '{b:2}')}${fence('json', answer)}`,
    fence('javascript', answer),
    fence('json5', answer),
    `\`\`\`json ${answer} \`\`\``,
    `\`\`\`json${answer}\`\`\``,
    `\`\`\`${answer}\`\`\``,
    `Here it is: \`\`\`json ${answer}\`\`\` Bye.`,
    `Here it is.${fence('json', answer)}`,
    `It follows "\`\`\`json" [1]:\n${fence('json', answer)}`,
    `${answer}\nAnything else?`,
    `${answer} That is {all}, "really`,
    `${answer}\n\`\`\``,
  ])('finds the answer in %j', (reply) => {
    for (const text of [reply, reply.replaceAll('\n', '\r\n')]) {
      for (const input of [text, utf8(text), Buffer.from(text, 'utf16le')]) {
        for (const size of [1, 3, 999])
          expect(read(chunked(input, size), { fenced })).toEqual({ a: 1 });
      }
    }
  });

  it.each([
    [
      `<think>${fence('json', answer)}`,
      { code: 'empty', message: expect.stringContaining('reasoning') },
    ],
    [fence('python', '[1,2]'), { code: 'empty' }],
    [`${answer}\n{"a":2}`, { line: 2, column: 1 }],
    [`${answer}, "b": 2}`, { code: 'malformed', offset: 7 }],
    ['<think>é</think>\n{"a":?}', { code: 'malformed', line: 2, column: 6, offset: 22 }],
    ['é: ```json [1,?]```', { code: 'malformed', line: 1, column: 15, offset: 14 }],
  ])('refuses %j', (reply, expected) => {
    for (const size of [1, 99]) {
      expect(errorOf(() => read(chunked(reply, size), { fenced }))).toMatchObject(expected);
    }
  });

  it.each(['json', 'js'])('reads strings and bytes in a %s fence each as they came', (label) => {
    const readCode = (...code) => read([utf8(`So\n\`\`\`${label}\n`), ...code], { fenced });
    const start = 7 + label.length;
    expect(readCode('["\ud83d",', utf8('"é"]'))).toEqual(['\ud83d', 'é']);
    expect(errorOf(() => readCode('["é",', utf8('"é",'), '?]'))).toMatchObject({
      code: 'malformed',
      offset: start + 10,
    });
    expect(errorOf(() => readCode('["', Uint8Array.of(0xe9), 'abc"]'))).toMatchObject({
      code: 'encoding',
      offset: start + 2,
    });
  });

  it('minds brackets and marks in strings and comments, however long they are', () => {
    const text = '}```\\"'.repeat(30_000);
    const json = `{/* } */ "a": "${text}", // \`\`\` }\n}`;
    for (const reply of [`${json} Done.`, fence('jsonc', json)]) {
      expect(read([reply], { fenced, syntax: 'jsonc' })).toEqual({ a: JSON.parse(`"${text}"`) });
    }
  });
});

describe('the select functions with fenced', () => {
  it('stream from the answer, and tell places in the whole reply', async () => {
    const reply = `So:\n${fence('json', '["a", 1.0]')}`;
    const read = (selectFrom, path, more) =>
      collect(selectFrom(chunked(reply, 99), path, { fenced, ...more }));
    expect(await read(select, '$[*]')).toEqual(['a', 1]);
    expect(await read(selectText, '$')).toEqual(['["a",1.0]']);
    expect(await read(selectStringPieces, '$[0]')).toEqual([
      { text: 'a', path: [0], isLast: true },
    ]);
    const [{ location }] = await read(selectMatches, '$[1]', { locations: true });
    expect(location).toEqual({ offset: 18, line: 3, column: 7, document: 0 });
  });

  it.each([fence('jsonl', '{"n":1}\n{"n":"\n{"n":2}'), '{"n":1}\n{"n":"\n{"n":2}\nMore?\n'])(
    'read lines, and skip the bad one, in %j',
    (reply) => {
      for (const size of [1, 99]) {
        const bad = [];
        const options = { fenced, documents: 'lines', onInvalidLine: (_, text) => bad.push(text) };
        expect([...selectSync(chunked(reply, size), '$.n', options)]).toEqual([1, 2]);
        expect(bad).toEqual(['{"n":"']);
      }
    },
  );

  it('never drop a document that follows words', () => {
    const read = () => [...selectSync('[1]\nAnd:\n[2]', '$', { fenced, documents: 'many' })];
    expect(errorOf(read)).toMatchObject({ code: 'malformed', line: 2 });
  });

  it('check the bytes that were held as words, though a string follows them', () => {
    const bad = [];
    const onInvalidLine = ({ code, offset }) => bad.push([code, offset]);
    const chunks = [utf8('[1]\né\n"'), Uint8Array.of(0xe9), utf8('abc"\n'), '[2]'];
    const options = { fenced, documents: 'lines', onInvalidLine };
    expect([...selectSync(chunks, '$', options)]).toEqual([[1], [2]]);
    expect(bad).toEqual([
      ['malformed', 4],
      ['encoding', 8],
    ]);
  });

  it('keep a long answer whole while a callback parses', () => {
    const rows = Array.from({ length: 30_000 }, (_, n) => [n]);
    const numbers = (text) => parseValue(` ${text}`, {});
    const reply = fence('json', JSON.stringify(rows));
    expect([...selectSync(reply, '$[*]', { fenced, numbers })]).toEqual(rows);
  });
});
