// What must be the same on every way through the package.
import {
  IdleJsonHandler,
  JsonDriver,
  OutlineJsonHandler,
  parse,
  parseStream,
  parseValue,
  PartialJsonParser,
  select,
  SelectJsonHandler,
  selectSync,
  selectText,
  transform,
} from '@x/json-handler';
import { describe, expect, it } from 'vitest';
import { byTransform } from '../transform/outcome.js';
import { chunked, collect, errorOf, eventsOf, utf8, valuesOf } from '../support/outcomes.js';

class Subclass extends SelectJsonHandler {}

async function gathered(run) {
  const kept = [];
  try {
    await run((value) => kept.push(value));
    return { kept };
  } catch ({ code }) {
    return { kept, code };
  }
}

const byHandler = (Handler, awaitHandler) => (input, paths, options, keep) =>
  parseStream(input, new Handler(paths, ({ value }) => keep(value)), { ...options, awaitHandler });

const WAYS = {
  async select(input, paths, options, keep) {
    for await (const value of select(input, paths, options)) keep(value);
  },
  'a handler': byHandler(SelectJsonHandler, false),
  'an awaited handler': byHandler(SelectJsonHandler, true),
  'a subclass': byHandler(Subclass, false),
  'an awaited subclass': byHandler(Subclass, true),
};

describe.each(Object.keys(WAYS))('%s', (way) => {
  async function outcome(text, paths, options?) {
    const whole = await gathered((keep) => WAYS[way](text, paths, options, keep));
    expect(await gathered((keep) => WAYS[way](chunked(text, 1), paths, options, keep))).toEqual(
      whole,
    );
    return whole;
  }

  it.each([
    ['{"amount":12', []],
    ['[1500,25', [1500]],
    ['[1.5e1', []],
    ['[1500,25 ', [1500, 25]],
  ])('gets no number that the end of %j may have cut', async (text, kept) => {
    expect(await outcome(text, '$.*')).toEqual({ kept, code: 'truncated' });
  });

  it('skips a line only for a number that it would build', async () => {
    const options = { documents: 'lines', onInvalidLine: () => undefined };
    const text = '{"a":1,"b":1e999}\n{"a":1e999}\n{"a":2}';
    expect(await outcome(text, '$.a', options)).toEqual({ kept: [1, 2] });
  });

  it('gives what was complete before an error, whatever other paths wait for', async () => {
    expect(await outcome('[1,2,x', ['$[0]', '$[-5]'])).toEqual({ kept: [1], code: 'malformed' });
    const text = '[{"a":1,"b":x';
    expect(await outcome(text, ['$[0].a', '$[?@.b]'])).toEqual({ kept: [1], code: 'malformed' });
  });

  it('refuses a repeated name that is not built, under uniqueNames', async () => {
    const options = { uniqueNames: true };
    const text = '[1, {"a": {"a": 1}, "b": {"a": 1}}, 2, {"x": {"a": 1, "\\u0061": 2}}, 3]';
    const found = await outcome(text, '$[0,2,4]', options);
    expect(found).toEqual({ kept: [1, 2], code: 'duplicate-name' });
  });

  it('reads lines that begin with a record separator', async () => {
    const text = '\x1e{"a":1}\n\x1e2\r\n3';
    expect(await outcome(text, '$', { documents: 'lines' })).toEqual({ kept: [{ a: 1 }, 2, 3] });
  });
});

it('a number that may be cut reaches no handler, rule or output', async () => {
  expect(eventsOf('[25').kept.map(({ type }) => type)).toEqual(['documentBegin', 'arrayBegin']);
  const seen = [];
  expect((await byTransform('[1500,25', { '$[*]': (n) => (seen.push(n), n) })).text).toBe('[1500');
  expect((await byTransform('[1500,25', {})).text).toBe('[1500');
  expect([seen, parseValue('25')]).toEqual([[1500], 25]);
});

it.each([SelectJsonHandler, Subclass])('a reused %o judges required anew', (Handler) => {
  const handler = new Handler('$.a', () => undefined, { required: true });
  for (let round = 0; round < 2; round++) {
    expect(parse('{"a":1}', handler)).toBeUndefined();
    expect(errorOf(() => parse('{"b":1}', handler)).code).toBe('not-found');
  }
});

it.each([
  ['OutlineJsonHandler', () => new OutlineJsonHandler()],
  ['SelectJsonHandler', () => new SelectJsonHandler('$.a', () => undefined)],
])('%s calls a method that is set on the instance', (_, make) => {
  const handler = make();
  const names = [];
  const onName = handler.onName.bind(handler);
  handler.onName = (name) => (names.push(name), onName(name));
  parse('{"a":1,"b":2}', handler);
  expect(names).toEqual(['a', 'b']);
});

it('every reader takes uniqueNames', async () => {
  const [text, options] = ['{"a":1,"a":2}', { uniqueNames: true }];
  for (const read of [
    () => parseValue(text, options),
    () => parse(text, new IdleJsonHandler(), options),
    () => parse(text, new OutlineJsonHandler(), options),
    () => new PartialJsonParser(options).write(text),
    () => collect(selectText(text, '$', options)),
    () => collect(transform(text, {}, options)),
  ]) {
    await expect(async () => read()).rejects.toMatchObject({ code: 'duplicate-name', offset: 7 });
  }
});

describe('the text of a bad line', () => {
  function rejectsOf(input, options?) {
    const texts = [];
    const onInvalidLine = (_, text) => texts.push(text);
    const { kept } = valuesOf(input, '$', { ...options, documents: 'lines', onInvalidLine });
    return { kept, texts };
  }

  it.each([1, 5, 1000])('has no ending, and U+FFFD for bad bytes, in chunks of %i', (size) => {
    const bytes = Uint8Array.of(...utf8('\ufeff{é\r\n1\n"a'), 0xff, ...utf8('"\n2\n[3'));
    expect(rejectsOf(chunked(bytes, size))).toEqual({
      kept: [1, 2],
      texts: ['{é', '"a\ufffd"', '[3'],
    });
  });

  it('is whole for a line of many windows, and cut for one over the limit', () => {
    const long = `[${'1,'.repeat(100_000)}`;
    expect(rejectsOf(`${long}\n1`)).toEqual({ kept: [1], texts: [long] });
    expect(rejectsOf(`${long}\n1`, { maxMatchSize: 5 })).toEqual({ kept: [1], texts: ['[1,1,'] });
  });

  it('comes for a repeated name too', () => {
    const found = rejectsOf('1\n{"a":{"b":1,"b":2}}\n{"a":{"b":1}}', { uniqueNames: true });
    expect(found).toEqual({ kept: [1, { a: { b: 1 } }], texts: ['{"a":{"b":1,"b":2}}'] });
  });
});

describe('a message', () => {
  it.each(['\x1b[1;39m{}', '{\x1b[34m"a":1}', '["\x1b[31mred"]', '1\x1b[0m', '[1\x1b[0m]'])(
    'names colour codes in %j',
    (text) => expect(() => parseValue(text)).toThrow(/colour codes/),
  );

  it('points from =~ to search()', () => {
    expect(() => selectSync('[]', '$[?(@.a =~ /x/)]')).toThrow(/=~.*search\(/);
    expect(() => selectSync('[]', '$', { where: "@.a=~'x'" })).toThrow(/=~.*search\(/);
  });

  it.each(['', '1 2', '\x1e1', '\0\0\0\0\0\0'])(
    'of a partial parser names no documents for %j',
    (text) => {
      const parser = new PartialJsonParser();
      expect(errorOf(() => parseValue(text)).message).toMatch(/documents:/);
      expect(errorOf(() => (parser.write(text), parser.end())).message).not.toMatch(/documents:/);
    },
  );

  it('of a driver names no option of the parser', () => {
    const handler = Object.assign(new IdleJsonHandler(), { onDouble: () => undefined });
    expect(() => new JsonDriver(handler).number('1e999')).toThrow(/has onNumber/);
  });
});
