import { PartialJsonParser } from '@x/json-handler';
import { describe, expect, it } from 'vitest';
import { chunked, errorOf, utf8 } from '../support/outcomes.js';

const fenced = true;
const readers = {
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
    fence('javascript', answer),
    `\`\`\`json ${answer} \`\`\``,
    `\`\`\`json${answer}\`\`\``,
    `\`\`\`${answer}\`\`\``,
    `Here it is: \`\`\`json ${answer}\`\`\` Bye.`,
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

  it('minds brackets and marks in strings and comments, however long they are', () => {
    const text = '}```\\"'.repeat(30_000);
    const json = `{/* } */ "a": "${text}", // \`\`\` }\n}`;
    for (const reply of [`${json} Done.`, fence('jsonc', json)]) {
      expect(read([reply], { fenced, syntax: 'jsonc' })).toEqual({ a: JSON.parse(`"${text}"`) });
    }
  });
});
