import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import {
  describeValue,
  parse,
  rawNumber,
  RecordingJsonHandler,
  ReplaceJsonHandler,
  select,
  stringify,
  stringifyStream,
  TextJsonHandler,
  transform,
  ValueJsonHandler,
} from '@x/json-handler';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { textOf } from '../support/outcomes.js';

// Node 20 has `JSON.rawJSON` only behind a flag, and so only in a new context.
setFlagsFromString('--harmony-json-parse-with-source');
const modernJson = runInNewContext('JSON');
afterEach(() => vi.unstubAllGlobals());

const TEXTS = ['1.0', '-0', '0.10000000000000000001', '1E+400', '123456789012345678901234567890'];

describe('rawNumber', () => {
  it('acts as its number and as its text', () => {
    const price = rawNumber('1.50');
    expect([price * 2, `${price}`, price.text]).toEqual([3, '1.50', '1.50']);
    expect(price).not.toEqual(rawNumber('1.5'));
  });

  it.each(['', '01', '1.', '.5', '+1', ' 1', '1\n', '0x1', 'NaN', '1,"admin":true'])(
    'refuses %j',
    (text) => expect(() => rawNumber(text)).toThrow(RangeError),
  );

  it('refuses a number, whose text is lost already', () => {
    expect(() => rawNumber(1.5)).toThrow('rawNumber: text must be a string, got 1.5');
  });

  it('loses no digit between select and stringifyStream', async () => {
    const text = `[${TEXTS.map((number) => `{"n":${number}}`)}]`;
    expect(await textOf(stringifyStream(select(text, '$[*]', { numbers: rawNumber })))).toBe(text);
  });

  it('reaches a handler as text, or converted if that has no use for text', () => {
    const events = describeValue(rawNumber('1.0'), new RecordingJsonHandler());
    expect(events[1]).toEqual({ type: 'number', value: '1.0' });
    expect(describeValue(rawNumber('9007199254740993'), new ValueJsonHandler())).toBe(
      2n ** 53n + 1n,
    );
  });

  it('is a number to JSON.stringify, and exact where the runtime can do that', () => {
    expect(modernJson.parse(JSON.stringify([rawNumber('1.50')]))[0]).toBe(1.5);
    vi.stubGlobal('JSON', modernJson);
    expect(modernJson.stringify([rawNumber('1.50')])).toBe('[1.50]');
  });
});

describe.each([
  ['rawNumber', rawNumber],
  ['JSON.rawJSON', modernJson.rawJSON],
  ['a toJSON that gives a rawNumber', (text) => ({ toJSON: () => rawNumber(text) })],
])('the text of %s', (_, raw) => {
  it.each(
    Object.entries({
      stringify,
      stringifyStream: (value) => textOf(stringifyStream(value)),
      describeValue: (value) => describeValue(value, new TextJsonHandler()),
      transform: (value) => textOf(transform('0', { $: () => value })),
      ReplaceJsonHandler: (value) =>
        parse('0', new ReplaceJsonHandler(new TextJsonHandler(), { $: () => value })),
    }),
  )('is written as it is by %s', async (_, write) => {
    vi.stubGlobal('JSON', modernJson);
    expect(await write(TEXTS.map(raw))).toBe(`[${TEXTS}]`);
    expect(await write(raw('1.0'))).toBe('1.0');
  });
});
