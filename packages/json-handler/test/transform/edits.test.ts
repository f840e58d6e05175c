import {
  describeValue,
  KEEP,
  parse,
  parseStream,
  rawNumber,
  REMOVE,
  rename,
  ReplaceJsonHandler,
  setTo,
  TextJsonHandler,
  transform,
  ValidatingJsonHandler,
} from '@x/json-handler';
import { describe, expect, it } from 'vitest';
import { chunked, textOf } from '../support/outcomes.js';

const handlerFor = (rules) =>
  new ReplaceJsonHandler(new ValidatingJsonHandler(new TextJsonHandler()), rules);

const ways = {
  transform: (text, rules) => textOf(transform(text, rules)),
  'transform, by characters': (text, rules) => textOf(transform(chunked(text, 1), rules)),
  'transform, keeping the layout': (text, rules) =>
    textOf(transform(chunked(text, 3), rules, { keepLayout: true })),
  ReplaceJsonHandler: async (text, rules) => parse(text, handlerFor(rules)),
  async 'ReplaceJsonHandler, awaited'(text, rules) {
    let written = '';
    const write = async (piece) => void (written += await piece);
    const handler = new ReplaceJsonHandler(new TextJsonHandler({ write }), rules);
    await parseStream(chunked(text, 2), handler, { awaitHandler: true });
    return written;
  },
};

describe.each(Object.entries(ways))('%s', (_, edit) => {
  it.each([
    [
      'renames, and applies the other rules inside',
      '[{"a":{"pw":1,"n":1.0},"c":"x"}]',
      { '$..pw': REMOVE, '$[*].a': rename('b'), '$[*].c': rename('"\n') },
      '[{"b":{"n":1.0},"\\"\\n":"x"}]',
    ],
    [
      'lets no new name turn off a later rule for the same member',
      '{"a":"secret","b":"secret","c":"secret","d":"secret"}',
      {
        '$.a': rename('w'),
        '$.b': rename('x'),
        '$.c': rename('y'),
        '$.d': rename('z'),
        '$..a': REMOVE,
        '$..b': setTo(0),
        '$..c': () => '***',
        '$..d': () => REMOVE,
      },
      '{"x":0,"y":"***"}',
    ],
    [
      'adds names in the order of the rules, also those that look like indexes',
      '{}',
      { '$.o.b': setTo(1), "$.o['2']": setTo([2]), "$.o['1'].toJSON": setTo(3) },
      '{"o":{"b":1,"2":[2],"1":{"toJSON":3}}}',
    ],
    ['swaps names', '{"a":1,"b":2}', { '$.a': rename('b'), '$.b': rename('a') }, '{"b":1,"a":2}'],
    [
      'takes a name that is removed',
      '{"a":1,"b":2}',
      { '$.a': rename('b'), '$.b': REMOVE },
      '{"b":1}',
    ],
    ['renames to the same name', '{"a":1}', { '$.a': rename('a') }, '{"a":1}'],
    [
      'tells one object from another',
      '[{"b":1},{"a":{"a":2}},{"b":{"a":3}}]',
      { '$..a': rename('b') },
      '[{"b":1},{"b":{"b":2}},{"b":{"b":3}}]',
    ],
    [
      'replaces or adds',
      '[{"a":[1],"b":2},{"b":3},{}]',
      { '$[*].a': setTo(rawNumber('1.0')) },
      '[{"a":1.0,"b":2},{"b":3,"a":1.0},{"a":1.0}]',
    ],
    [
      'adds a missing parent once',
      '{}',
      { '$.a.x': setTo(1), '$.b': setTo(null), "$['a'].__proto__['y','z']": setTo([]) },
      '{"a":{"x":1,"__proto__":{"y":[],"z":[]}},"b":null}',
    ],
    [
      'adds no element, and nothing right after ..',
      '{"l":[]}',
      { '$.l[0]': setTo(1), '$..x': setTo(1) },
      '{"l":[]}',
    ],
    ['sets every repeat of a name', '{"a":1,"a":2}', { '$.a': setTo(3) }, '{"a":3,"a":3}'],
    [
      'adds inside what a function keeps',
      '[{},{}]',
      { '$[0]': () => KEEP, '$[*].a': setTo(1) },
      '[{"a":1},{"a":1}]',
    ],
    ['adds nothing to what goes', '[1,{}]', { '$[0]': REMOVE, '$[*].a': setTo(1) }, '[{"a":1}]'],
  ])('%s', async (_, text, rules, expected) => {
    expect(await edit(text, rules)).toBe(expected);
  });

  it.each([
    ['{"a":1,"b":2}', { '$.a': rename('b') }, 'duplicate-name', /renamed to "b".* twice.*\$\.b\)/],
    ['{"b":1,"a":2}', { '$.a': rename('b') }, 'duplicate-name', /\$\.a\)/],
    ['{"a":1,"c":2}', { '$.*': rename('b') }, 'duplicate-name', /\$\.c\)/],
    ['{"o":{"a":1}}', { '$.o.a': rename('b'), '$.o.b': setTo(1) }, 'duplicate-name', /\$\.o/],
    ['["x"]', { '$[0]': rename('b') }, 'schema', /an element of an array.*\$\[0\]/],
    ['{}', { $: rename('b') }, 'schema', /a document/],
    ['{"a":null}', { '$.a.b.c': setTo(1) }, 'schema', /"b" cannot be set in null.*\$\.a\)/],
    ['[]', { '$.a': setTo(1) }, 'schema', /in an array/],
    ['{"a":{"c":1}}', { '$.a.b': setTo([NaN]) }, 'invalid-value', /at \$\.a\.b\[0\]/],
    ['{"a":1}', { '$.a': () => rename('b') }, 'invalid-value', /a function cannot return them/],
  ])('refuses %s with %o', async (text, rules, code, message) => {
    await expect(edit(text, rules)).rejects.toMatchObject({
      code,
      message: expect.stringMatching(message),
    });
  });

  it('renames a string that is longer than a window', async () => {
    const long = `"${'é'.repeat(17_000)}"`;
    expect((await edit(`{"a":${long}}`, { '$.a': rename('bb') })) === `{"bb":${long}}`).toBe(true);
  });
});

it('edits the events of a value', () => {
  const handler = handlerFor({ '$.a': rename('b'), '$.c.d': setTo(1) });
  expect(describeValue({ a: [0] }, handler)).toBe('{"b":[0],"c":{"d":1}}');
});

it('indents one value for each depth', async () => {
  const text = await textOf(
    transform('{"a":1,"b":[{"a":2}]}', { '$..a': setTo([1]) }, { indent: 2 }),
  );
  expect(text).toBe(JSON.stringify({ a: [1], b: [{ a: [1] }] }, null, 2));
});

it('checks its arguments at the call', () => {
  expect(() => rename(1)).toThrow(/rename: name must be a string/);
  for (const value of [undefined, REMOVE, () => 1, Promise.resolve()]) {
    expect(() => setTo(value)).toThrow(TypeError);
  }
  for (const options of [{ required: 1 }, { keepLayout: 'yes' }, { keepLayout: true, indent: 0 }]) {
    expect(() => transform('1', {}, options)).toThrow(TypeError);
  }
});

describe('required', () => {
  const edit = (text, rules) =>
    textOf(transform(text, rules, { required: true, documents: 'many' }));

  it.each([
    [{ '$.user.pasword': REMOVE }, '$.user.pasword: $.user has no "pasword"; it has "password"'],
    [{ '$.user': KEEP, '$..pasword': REMOVE }, '$..pasword: the rule matched nothing'],
    [{ '$.user': (user) => user, '$..password': REMOVE }, '$..password: the rule matched nothing'],
    [{ '$.users[*].a': setTo(1) }, '$.users[*].a: $ has no "users"; it has "user"'],
  ])('names the rule of %o that matched nothing', async (rules, message) => {
    const error = { name: 'JsonShapeError', code: 'not-found', message };
    await expect(edit('{"user":{"password":1}}', rules)).rejects.toMatchObject(error);
  });

  it('counts a match in any document, one behind another rule, and an addition', async () => {
    const rules = { '$.a': KEEP, '$.*': REMOVE, '$.n.m': setTo(1) };
    expect(await edit('{} {"a":1}', rules)).toBe('{"n":{"m":1}}\n{"a":1,"n":{"m":1}}\n');
  });
});
