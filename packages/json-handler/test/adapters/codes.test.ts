import { pipeline, Readable } from 'node:stream';
import { Tokenizer } from '@streamparser/json';
import { IdleJsonHandler, parse, TextJsonHandler } from '@x/json-handler';
import {
  fromClarinet,
  fromJsoncParser,
  fromStreamJson,
  fromStreamParser,
} from '@x/json-handler/adapters';
import clarinet from 'clarinet';
import { visit } from 'jsonc-parser';
import parser1 from 'stream-json-1/Parser.js';
import filter1 from 'stream-json-1/filters/Filter.js';
import ignore1 from 'stream-json-1/filters/Ignore.js';
import pick1 from 'stream-json-1/filters/Pick.js';
import replace1 from 'stream-json-1/filters/Replace.js';
import { parser } from 'stream-json/parser.js';
import { describe, expect, it } from 'vitest';
import { chunked } from '../support/outcomes.js';

const streamOf = (text, size = 5) => Readable.from(chunked(Buffer.from(text), size));

function writeAll(adapter, bytes) {
  for (const chunk of chunked(bytes, 3)) adapter.write(chunk);
  return adapter.end();
}

const adapters = {
  'stream-json': (bytes, handler) =>
    fromStreamJson(streamOf(bytes).pipe(parser.asStream()), handler),
  'stream-json 1': (bytes, handler) =>
    fromStreamJson(streamOf(bytes).pipe(parser1.parser()), handler),
  '@streamparser/json': (bytes, handler) => writeAll(fromStreamParser(Tokenizer, handler), bytes),
  clarinet: (bytes, handler) => writeAll(fromClarinet(clarinet.parser(), handler), bytes),
  'jsonc-parser': (bytes, handler) => fromJsoncParser(visit, bytes.toString(), handler),
};

async function codeOf(drive, bytes) {
  try {
    await drive(bytes, new IdleJsonHandler());
    return 'none';
  } catch (error) {
    return error.code;
  }
}

const CONTAINERS = [' {"a": [-1.5e+3, true, null], "é😀\\n\\u00e9": false} ', '[[],{},0,"\\\\"]'];
const SCALARS = ['-1.0E1', '"a"', 'true'];
const WRONG = [
  '[1 2',
  '[1,]',
  '[1}',
  '{"a" 1',
  '{"a":1,}',
  '{1',
  '?',
  '[1.]',
  '{tru',
  '[1 "a',
  '[1 -',
];
const EXTRA = ['[1] 2', '[1] [', '{} "a', '[1]\n[2]\n'];

describe.each(Object.entries(adapters))('%s', (library, drive) => {
  async function expectOurCodes(inputs) {
    const codes = async (by) =>
      Promise.all(inputs.map(async (bytes) => `${bytes} ${await codeOf(by, bytes)}`));
    expect(await codes(drive)).toEqual(await codes(parse));
  }

  it("has our parser's code for every prefix of a document", async () => {
    const documents = library === 'clarinet' ? CONTAINERS : [...CONTAINERS, ...SCALARS];
    for (const bytes of documents.map((text) => Buffer.from(text))) {
      await expectOurCodes(
        Array.from({ length: bytes.length + 1 }, (_, end) => bytes.subarray(0, end)),
      );
    }
  });

  it('has it for a wrong token at the end, and for a second document', async () => {
    await expectOurCodes([...WRONG, ...EXTRA].map((text) => Buffer.from(text)));
  });

  it('has it for a misspelled word and a bad escape', async () => {
    // Version 3 tells them from a cut only if some more text follows.
    const padding = library === 'stream-json' ? ' '.repeat(20) : '';
    const texts = library === 'clarinet' ? ['[tru]'] : ['[tru]', '["\\x"]'];
    await expectOurCodes(texts.map((text) => Buffer.from(text + padding)));
  });

  it('gives a proxy that answers every name the calls that our parser gives it', async () => {
    function logging() {
      const calls = [];
      const get = (_, name) =>
        name === 'getResult' ? () => calls : (...values) => void calls.push([name, ...values]);
      return new Proxy({}, { get });
    }
    const bytes = Buffer.from(CONTAINERS[0]);
    expect(await drive(bytes, logging())).toEqual(parse(bytes, logging()));
  });

  it('drives a proxy around a built-in handler', async () => {
    const names = new Set();
    const get = (target, name) =>
      typeof target[name] === 'function'
        ? (...values) => (names.add(name), target[name](...values))
        : target[name];
    const handler = new Proxy(new TextJsonHandler(), { get });
    expect(await drive(Buffer.from('[1.0, "a"]'), handler)).toBe('[1.0,"a"]');
    expect([...names]).toContain('onString');
  });
});

it('fromJsoncParser tells a comment that is cut short', async () => {
  for (const text of ['[1 /', '[1 /* a', '[1, // a\n tr', '[1, /* a */ "b']) {
    expect(await codeOf(adapters['jsonc-parser'], text)).toBe('truncated');
  }
});

describe('fromStreamJson', () => {
  const through = (text, options, ...filters) => {
    const tokens = pipeline(streamOf(text, 2), parser1.parser(options), ...filters, () => {});
    return fromStreamJson(tokens, new TextJsonHandler());
  };

  describe.each([{}, { streamValues: false }, { packStrings: false, packNumbers: false }])(
    'behind the filters of version 1, with %j',
    (options) => {
      const text = '{"a":1,"c":2,"c":2,"d":["x",{"c":"y","a":[3]}],"e":"z"}';
      const ignore = (filter) => ignore1.ignore({ filter });

      it('gives each entry once', async () => {
        expect(await through(text, options, ignore(/\ba$/))).toBe(
          '{"c":2,"c":2,"d":["x",{"c":"y"}],"e":"z"}',
        );
        expect(await through(text, options, ignore('a'), ignore('d'))).toBe(
          '{"c":2,"c":2,"e":"z"}',
        );
      });

      it('takes what pick, filter and replace give', async () => {
        const replacement = [{ name: 'numberValue', value: '7' }];
        expect(await through(text, options, pick1.pick({ filter: 'd.1' }))).toBe(
          '{"c":"y","a":[3]}',
        );
        expect(await through(text, options, filter1.filter({ filter: 'e' }))).toBe('{"e":"z"}');
        expect(
          await through('{"a":1,"b":[]}', options, replace1.replace({ filter: 'b', replacement })),
        ).toBe('{"a":1,"b":7}');
      });
    },
  );

  it.each([
    { name: 'Ada' },
    { name: 'constructor' },
    { key: 0, value: {} },
    { name: 'stringValue' },
    'text',
    null,
  ])('refuses the record %j, which is no token', async (record) => {
    await expect(fromStreamJson([record], new IdleJsonHandler())).rejects.toThrow(TypeError);
  });
});
