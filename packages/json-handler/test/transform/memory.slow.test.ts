import {
  asString,
  parseStream,
  REMOVE,
  rename,
  ReplaceJsonHandler,
  setTo,
  stringifyStream,
  TextJsonHandler,
  transform,
} from '@x/json-handler';
import { growthSince, retainedBytes } from '@x/testkit';
import { expect, it } from 'vitest';

const CHUNK = Buffer.from('abcdefé\\n'.repeat(6000));
const COUNT = 1000;
const LIMIT = 8_000_000;

/** Gives 60 MB of a string's text, and checks near its end that little of it is held. */
async function* longString(before = '', after = '') {
  const start = retainedBytes();
  yield before;
  for (let index = 0; index < COUNT; index++) yield CHUNK;
  expect(await growthSince(start, LIMIT)).toBeLessThan(LIMIT);
  yield after;
}

async function lengthOf(pieces) {
  let length = 0;
  for await (const piece of pieces) length += piece.length;
  return length;
}

const ways = {
  transform: (source, rules) => lengthOf(transform(source, rules)),
  async ReplaceJsonHandler(source, rules) {
    let length = 0;
    const writer = new TextJsonHandler({ write: (piece) => (length += piece.length) });
    await parseStream(source, new ReplaceJsonHandler(writer, rules));
    return length;
  },
};

it.each(Object.entries(ways))(
  '%s holds no string that it copies or removes',
  async (_, rewrite) => {
    const document = () => longString('{"a":{"b":"', '"},"c":1}');
    expect(await rewrite(document(), { '$.a.b': REMOVE })).toBe('{"a":{},"c":1}'.length);
    expect(await rewrite(document(), { '$.a': REMOVE })).toBe('{"c":1}'.length);
    expect(await rewrite(document(), { '$.c': REMOVE })).toBe(
      '{"a":{"b":""}}'.length + CHUNK.toString().length * COUNT,
    );
  },
);

it('keepLayout holds no string that it renames or replaces', async () => {
  const edit = (rule) =>
    lengthOf(transform(longString('{ "a": "', '" }'), { '$.a': rule }, { keepLayout: true }));
  expect(await edit(setTo(1))).toBe('{ "a": 1 }'.length);
  expect(await edit(rename('bc'))).toBe('{ "bc": "" }'.length + CHUNK.toString().length * COUNT);
});

it('stringifyStream holds no string that comes in pieces', async () => {
  const written = JSON.stringify(CHUNK.toString()).length - 2;
  expect(await lengthOf(stringifyStream(asString(longString())))).toBe(2 + written * COUNT);
});
