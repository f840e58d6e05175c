import { Readable } from 'node:stream';
import { Tokenizer } from '@streamparser/json';
import {
  IdleJsonHandler,
  JsonSyntaxError,
  parse,
  parseValue,
  RecordingJsonHandler,
  ValueJsonHandler,
} from '@x/json-handler';
import {
  fromClarinet,
  fromJsoncParser,
  fromStreamJson,
  fromStreamParser,
} from '@x/json-handler/adapters';
import { describeWithPublicData } from '@x/testkit';
import clarinet from 'clarinet';
import { visit } from 'jsonc-parser';
import { parser } from 'stream-json/parser.js';
import { describe, expect, it } from 'vitest';
import { isDeepStrictEqual } from 'node:util';
import { suiteFiles, textOfFile } from '../support/json-suite.js';
import { chunked, utf8 } from '../support/outcomes.js';

const tokensOf = (bytes, options) =>
  Readable.from(chunked(Buffer.from(bytes), 5)).pipe(parser.asStream(options));

function writeAll(adapter, bytes) {
  for (const chunk of chunked(bytes, 5)) adapter.write(chunk);
  return adapter.end();
}

const strictVisit = (text, visitor) => visit(text, visitor, { disallowComments: true });

const adapters = {
  'stream-json': (bytes, handler) => fromStreamJson(tokensOf(bytes), handler),
  'stream-json, packed': (bytes, handler) =>
    fromStreamJson(tokensOf(bytes, { streamValues: false }), handler),
  'stream-json, streamed': (bytes, handler) =>
    fromStreamJson(tokensOf(bytes, { packValues: false }), handler),
  '@streamparser/json': async (bytes, handler) =>
    writeAll(fromStreamParser(Tokenizer, handler), bytes),
  clarinet: async (bytes, handler) => writeAll(fromClarinet(clarinet.parser(), handler), bytes),
  'jsonc-parser': async (bytes, handler) =>
    fromJsoncParser(strictVisit, textOfFile(bytes), handler),
};

/** The files of the suite that the other parser itself gets wrong. */
const WRONG = {
  clarinet: [
    // It keeps an exponent's letter in lower case. The values are right.
    ...['capital_e', 'capital_e_neg_exp', 'capital_e_pos_exp'].map(
      (name) => `y_number_real_${name}`,
    ),
    // It refuses a document that is no array or object.
    'y_string_space',
    ...['false', 'int', 'negative_real', 'null', 'string', 'true'].map(
      (name) => `y_structure_lonely_${name}`,
    ),
    'y_structure_string_empty',
    // It accepts these.
    'n_number_minus_space_1',
    'n_string_escape_x',
    'n_string_escaped_ctrl_char_tab',
    'n_string_escaped_emoji',
    'n_string_incomplete_surrogate_escape_invalid',
    'n_string_invalid_backslash_esc',
    'n_string_invalid_unicode_escape',
    'n_string_unescaped_newline',
    'n_string_unescaped_tab',
  ].map((name) => `${name}.json`),
};

describeWithPublicData('json-test-suite', 'the adapters on JSONTestSuite', (folder) => {
  describe.each(Object.entries(adapters))('%s', (library, drive) => {
    it('gives our events and our errors, but for the listed files', async () => {
      const wrong = [];
      for (const { name, bytes } of suiteFiles(folder, 'y')) {
        const events = await drive(bytes, new RecordingJsonHandler()).catch((error) => error);
        if (!isDeepStrictEqual(events, parse(bytes, new RecordingJsonHandler()))) wrong.push(name);
      }
      for (const { name, bytes } of suiteFiles(folder, 'n')) {
        if (textOfFile(bytes) === undefined) continue;
        const error = await drive(bytes, new IdleJsonHandler()).catch((error) => error);
        if (!(error instanceof JsonSyntaxError || error?.code === 'max-depth')) wrong.push(name);
      }
      expect(wrong).toEqual(WRONG[library] ?? []);
    });
  });
});

describe.each(Object.entries(adapters))('%s', (library, drive) => {
  it('keeps large integers, empty names and empty strings', async () => {
    const text = '{"": {"": ""}, "id": [12345678901234567890, -0, 1.5, "", "é地😀"], "e": {}}';
    expect(await drive(utf8(text), new ValueJsonHandler())).toEqual(parseValue(text));
  });

  it('tells input that is cut short, with its path', async () => {
    // A Node stream drops the tokens in its buffer when it fails.
    const path = expect.stringContaining(library.startsWith('stream-json') ? '$' : '$.a[');
    await expect(drive(utf8('{"a": [1, '), new IdleJsonHandler())).rejects.toMatchObject({
      name: 'JsonSyntaxError',
      code: 'truncated',
      path,
    });
  });

  it('gives no event after an error', async () => {
    const handler = new RecordingJsonHandler();
    await expect(drive(utf8('[true, ?, null]'), handler)).rejects.toMatchObject({
      code: 'malformed',
    });
    expect(handler.getResult()).not.toContainEqual({ type: 'null' });
  });

  it("passes a handler's exception on", async () => {
    const boom = new Error('Parser cannot parse input, says the handler');
    const handler = new IdleJsonHandler();
    handler.onNull = () => {
      throw boom;
    };
    await expect(drive(utf8('[null]'), handler)).rejects.toBe(boom);
  });
});

it('fromStreamJson takes several documents, and passes on an error of the file', async () => {
  const events = await fromStreamJson(
    tokensOf(utf8('1 [2]'), { jsonStreaming: true }),
    new RecordingJsonHandler(),
  );
  expect(events).toEqual(parse('1 [2]', new RecordingJsonHandler(), { documents: 'many' }));
  const [tokens, missing] = [parser.asStream(), new Error('ENOENT')];
  await expect(fromStreamJson(tokens.destroy(missing), new IdleJsonHandler())).rejects.toBe(
    missing,
  );
});

it('fromJsoncParser tells the position as our parser does', () => {
  const text = '{\n"😀": ?}';
  const place = expect.objectContaining({ offset: 8, line: 2, column: 6, path: "$['😀']" });
  expect(() => fromJsoncParser(visit, text, new IdleJsonHandler())).toThrow(place);
  expect(() => parseValue(text)).toThrow(place);
});

it('fromClarinet skips a byte-order mark at the start only, in text as in bytes', () => {
  const text = '\ufeff["\ufeff"]';
  for (const chunks of [[text], ['', ...text], chunked(utf8(text), 1)]) {
    const adapter = fromClarinet(clarinet.parser(), new RecordingJsonHandler());
    for (const chunk of chunks) adapter.write(chunk);
    expect(adapter.end()).toEqual(parse(text, new RecordingJsonHandler()));
  }
});
