import {
  ForwardingJsonHandler,
  IdleJsonHandler,
  JsonParser,
  parse,
  parseValue,
  SelectJsonHandler,
  selectSync,
  TeeJsonHandler,
  ValidatingJsonHandler,
  ValueJsonHandler,
} from '@x/json-handler';
import { growthSince, retainedBytes } from '@x/testkit';
import { describe, expect, it } from 'vitest';
import { errorOf, utf8 } from '../support/outcomes.js';

describe('memory', () => {
  const taker = () => Object.assign(new IdleJsonHandler(), { onStringPiece() {} });

  it.each([
    ['is skipped', () => new SelectJsonHandler('$.b', () => {})],
    ['is ignored', () => new IdleJsonHandler()],
    ['comes in pieces', taker],
    [
      'passes other handlers',
      () =>
        new ValidatingJsonHandler(new TeeJsonHandler(taker(), new ForwardingJsonHandler(taker()))),
    ],
  ])('is not spent on a string that %s', async (_, handler) => {
    const parser = new JsonParser(handler());
    const chunk = utf8('x'.repeat(1_000_000));
    parser.write('{"a": "');
    const before = retainedBytes();
    for (let count = 0; count < 30; count++) parser.write(chunk);
    expect(await growthSince(before, 2e6)).toBeLessThan(2e6);
    parser.write('"}');
    parser.end();
  });

  it('is not pinned by a kept string', async () => {
    const record = (n) =>
      `{"keep": "a string of some length ${n}", "pad": "${'x'.repeat(60_000)}"},`;
    function* chunks() {
      yield '[';
      for (let n = 0; n < 300; n++) yield utf8(record(n));
      yield '{}]';
    }
    const kept = [];
    const handler = new IdleJsonHandler();
    handler.onString = (value) => value.length < 99 && kept.push(value);
    const before = retainedBytes();
    parse(chunks(), handler);
    for (const { keep } of selectSync(chunks(), '$[*]')) kept.push(keep);
    for (const value of selectSync(chunks(), '$[*].*')) handler.onString(value);
    expect(await growthSince(before, 5e6)).toBeLessThan(5e6);
    expect(kept).toHaveLength(901);
  });
});

describe('540 MB, which is more than a string can hold,', () => {
  const unlimited = { maxMatchSize: Infinity, maxStringLength: Infinity };

  function* repeated(start, megabyte, end) {
    yield start;
    for (let count = 0, bytes = utf8(megabyte); count < 540; count++) yield bytes;
    yield end;
  }

  it('is built as a value', () => {
    const chunks = repeated(
      '[9007199254740993,',
      `"é",${' '.repeat(999_995)}`,
      '{"id":-9007199254740993}]',
    );
    expect(parseValue(chunks, unlimited)).toEqual([
      9007199254740993n,
      ...Array(540).fill('é'),
      { id: -9007199254740993n },
    ]);
  });

  it.each([
    ['parseValue', (chunks) => parseValue(chunks, unlimited)],
    ['a handler', (chunks) => parse(chunks, new ValueJsonHandler(), unlimited)],
  ])('is refused by %s as one string', (_, read) => {
    expect(errorOf(() => read(repeated('{"a":"', 'x'.repeat(1_000_000), '"}')))).toMatchObject({
      name: 'JsonLimitError',
      code: 'max-string-length',
      path: '$.a',
      message: expect.stringContaining('onStringPiece'),
    });
  });
});
