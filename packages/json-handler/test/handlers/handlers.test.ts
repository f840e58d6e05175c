import {
  describeValue,
  ForwardingJsonHandler,
  IdleJsonHandler,
  InvalidJsonValueError,
  JsonError,
  JsonParser,
  parse,
  parseValue,
  RecordingJsonHandler,
  REMOVE,
  replay,
  ReplaceJsonHandler,
  SelectJsonHandler,
  TeeJsonHandler,
  TextJsonHandler,
  ValidatingJsonHandler,
  ValueJsonHandler,
} from '@x/json-handler';
import { describe, expect, it } from 'vitest';
import { outcomeOf } from '../../fuzz/properties.js';
import { describeEachLexer } from '../support/lexers.js';
import { chunked, errorOf } from '../support/outcomes.js';

/** A handler that shares no code with ours. */
function logger() {
  const calls = [];
  const log =
    (name) =>
    (...values) =>
      void calls.push([name, ...values]);
  const names = Object.getOwnPropertyNames(IdleJsonHandler.prototype).filter((name) =>
    name.startsWith('on'),
  );
  return { ...Object.fromEntries(names.map((name) => [name, log(name)])), getResult: () => calls };
}

describeEachLexer('the events', () => {
  it('come in the order of the text, with onNext between members', () => {
    expect(parse('{"a": [null, true, []], "b": "c"}', logger()).join(' ')).toBe(
      'onDocumentBegin onObjectBegin onName,a onArrayBegin onNull onNext onBoolean,true onNext onArrayBegin onArrayEnd ' +
        'onArrayEnd onNext onName,b onString,c onObjectEnd onDocumentEnd',
    );
  });

  it.each([
    ['-0', 'onLong', -0],
    ['9007199254740991', 'onLong', 9007199254740991],
    ['-9007199254740991', 'onLong', -9007199254740991],
    ['9007199254740992', 'onLong', 9007199254740992n],
    ['-9007199254740992', 'onLong', -9007199254740992n],
    ['1.0', 'onDouble', 1],
    ['-0.0', 'onDouble', -0],
    ['1E2', 'onDouble', 100],
    ['1e-999', 'onDouble', 0],
    ['0.30000000000000004', 'onDouble', 0.1 + 0.2],
  ])('for %s are %s', (text, method, value) => {
    expect(parse(text, logger())[1]).toEqual([method, value]);
    for (const input of [`[${text}]`, chunked(`[${text}]`, 2)])
      expect(parse(input, logger())[2]).toEqual([method, value]);
  });

  it('go on unharmed when a handler itself parses', () => {
    class Unwrapping extends ForwardingJsonHandler {
      onString(text) {
        super.onString(
          /^\[/.test(text) ? parse(text, new Unwrapping(new TextJsonHandler())) : text,
        );
      }
    }
    let text = '["end"]';
    for (let level = 0; level < 7; level++) text = JSON.stringify([text, level, 'after']);
    expect(parse(text, new Unwrapping(new TextJsonHandler()))).toBe(text);
  });

  it('of parsers that take turns stay apart', () => {
    const texts = ['{"a":[1.5,"é\\n"]}', '[[[true]],123456]'];
    const parsers = texts.map(() => new JsonParser(new TextJsonHandler()));
    for (let at = 0; at < 20; at++)
      parsers.forEach((parser, n) => parser.write(texts[n].charAt(at)));
    expect(parsers.map((parser) => parser.end())).toEqual(texts);
  });
});

describe('IdleJsonHandler', () => {
  it('has no result and no onNumber, and checks values', () => {
    const handler = new IdleJsonHandler();
    expect([parse('[1]', handler), handler.onNumber]).toEqual([undefined, undefined]);
    handler.checkDoubleValue(1.5);
    handler.checkStringValue('');
    for (const value of [NaN, Infinity])
      expect(() => handler.checkDoubleValue(value)).toThrow(InvalidJsonValueError);
    expect(() => handler.checkStringValue(null)).toThrow(InvalidJsonValueError);
  });
});

describe('built values', () => {
  const builders = [
    (text, options) => parseValue(text, options),
    (text, options) => parse(text, new ValueJsonHandler(options)),
    (text, options) => parse(text, new ValueJsonHandler(), options),
    (text, options) =>
      replay(parse(text, new RecordingJsonHandler()), new ValueJsonHandler(options)),
  ];

  it.each(builders)('follow the options: %s', (build) => {
    const numbers = '[9007199254740993, 1.10, -0]';
    expect(build(numbers)).toEqual([9007199254740993n, 1.1, -0]);
    expect(build(numbers, { numbers: 'number' })).toEqual(JSON.parse(numbers));
    expect(build(numbers, { numbers: (text) => `#${text}` })).toEqual([
      '#9007199254740993',
      '#1.10',
      '#-0',
    ]);
    const twice = '{"a": [1], "toString": 2, "\\u0061": [3]}';
    expect(build(twice)).toEqual({ a: [3], toString: 2 });
    expect(build(twice, { duplicateNames: 'first' })).toEqual({ a: [1], toString: 2 });
    expect(errorOf(() => build(twice, { duplicateNames: 'error' })).code).toBe('duplicate-name');
  });

  it.each(builders)('keep __proto__ as an own property: %s', (build) => {
    for (const inner of ['{"x": 1}', '12345678901234567890']) {
      const value = build(`{"__proto__": ${inner}}`);
      expect(Object.getPrototypeOf(value)).toBe(Object.prototype);
      expect(Object.entries(value)).toEqual([['__proto__', parseValue(inner)]]);
    }
  });

  it('keep wide numbers apart, whatever names do to their order', () => {
    const text =
      '{"b": 11111111111111111111, "b": 1e300, "7": [22222222222222222222, 1e299], "a": 3e-300}';
    expect(parseValue(text)).toEqual({ 7: [22222222222222222222n, 1e299], b: 1e300, a: 3e-300 });
  });

  it.each([
    '[-#, #, "#", " #", "-#", "\\u#"]',
    '{"x #": #, "a": #, "a": 1}',
    '[#.5, #e1, 1e-#, 0.#]',
    '[1e100, #]',
    '[1e+#]',
    '[0#]',
    '[-0#]',
    '[--#]',
    '[1-#]',
    '[+#]',
    '[# #]',
    '#',
  ])('are the same from a short message as from the parser: %s', (pattern) => {
    const text = pattern.replaceAll('#', '12345678901234567891');
    const outcome = (input) => outcomeOf({ JsonError }, (keep) => keep(parseValue(input)));
    expect(outcome(text)).toEqual(outcome([text]));
  });

  it("follow the handler's own options before the parser's", () => {
    const handler = new ValueJsonHandler({ numbers: 'auto' });
    expect(parse('9007199254740993', handler, { numbers: 'number' })).toBe(9007199254740993n);
  });

  it('tell where a name is repeated', () => {
    expect(errorOf(() => parseValue('[{"a":1,"a":2}]', { duplicateNames: 'error' }))).toMatchObject(
      { name: 'JsonSyntaxError', offset: 8, path: '$[0].a' },
    );
  });
});

describeEachLexer('long integers in built values', () => {
  it('are exact at each length, and around the safe range', () => {
    const powers = Array.from({ length: 14 }, (_, index) => 10n ** BigInt(14 + index));
    const integers = [2n ** 53n, 2n ** 64n, ...powers].flatMap((n) => [n - 1n, n, n + 1n, -n]);
    const expected = integers.map((n) => (Number.isSafeInteger(Number(n)) ? Number(n) : n));
    for (const input of [[`[${integers}]`], chunked(`[${integers}]`, 37)]) {
      expect(parseValue(input)).toEqual(expected);
    }
  });
});

describe('TextJsonHandler', () => {
  it('keeps numbers as written, and ends each of several documents with a newline', () => {
    expect(parse('[1.0, -0, 1E+2, 1e999]', new TextJsonHandler())).toBe('[1.0,-0,1E+2,1e999]');
    expect(parse('1 [] 3', new TextJsonHandler(), { documents: 'many' })).toBe('1\n[]\n3\n');
  });

  it.each(['lines', 'many'])(
    'ends the first of %s at once, and even if no other comes',
    (documents) => {
      const pieces = [];
      const writer = new TextJsonHandler({ write: (piece) => pieces.push(piece) });
      new JsonParser(new ForwardingJsonHandler(writer), { documents }).write('{"a": 1}\n');
      expect(pieces).toEqual(['{"a":1}\n']);
      expect(parse('1', new TextJsonHandler(), { documents })).toBe('1\n');
    },
  );

  it('gives its text to write in pieces, and keeps none', () => {
    const pieces = [];
    const value = Array(20_000).fill('text');
    expect(
      describeValue(value, new TextJsonHandler({ write: (piece) => pieces.push(piece) })),
    ).toBe('');
    expect(pieces.join('')).toBe(JSON.stringify(value));
    expect(pieces.length).toBeGreaterThan(3);
  });

  it.each([
    ['onDouble', NaN],
    ['onLong', 1.5],
    ['onString', 1],
    ['onName', null],
    ['onBoolean', 'yes'],
    ['onNumber', '1,2'],
  ])('refuses %s(%s)', (method, value) => {
    expect(() => new TextJsonHandler()[method](value)).toThrow(InvalidJsonValueError);
    const validating = new ValidatingJsonHandler(new IdleJsonHandler());
    validating.onDocumentBegin();
    if (method === 'onName') validating.onObjectBegin();
    expect(() => validating[method](value)).toThrow(InvalidJsonValueError);
  });
});

describe('ValidatingJsonHandler', () => {
  it.each([
    ['onNull', 'expected onDocumentBegin, got onNull at $'],
    ['onDocumentBegin onDocumentEnd', 'expected a value, got onDocumentEnd'],
    ['onDocumentBegin onNull onNull', 'expected onDocumentEnd'],
    ['onDocumentBegin onNull getResult', 'expected onDocumentEnd, got getResult'],
    ['onDocumentBegin onArrayBegin onNext', 'expected a value or onArrayEnd'],
    [
      'onDocumentBegin onArrayBegin onNull onNext onArrayEnd',
      'expected a value, got onArrayEnd at $[1]',
    ],
    ['onDocumentBegin onArrayBegin onNull onObjectEnd', 'expected onNext or onArrayEnd'],
    ['onDocumentBegin onObjectBegin onNull', 'expected onName or onObjectEnd'],
    [
      'onDocumentBegin onObjectBegin onName onNull onName',
      'expected onNext or onObjectEnd, got onName at $.a',
    ],
    ['onDocumentBegin onObjectBegin onName onNull onNext onObjectEnd', 'expected onName,'],
  ])('refuses the last of %s', (script, message) => {
    const target = logger();
    const handler = new ValidatingJsonHandler(target);
    const calls = script.split(' ');
    for (const call of calls.slice(0, -1)) handler[call]('a');
    expect(errorOf(() => handler[calls.at(-1)]('a'))).toMatchObject({
      name: 'JsonHandlingError',
      message: expect.stringContaining(message),
    });
    expect(target.getResult()).toHaveLength(calls.length - 1);
  });
});

describe('a handler around others', () => {
  const text = '{"a": [1.0, 12345678901234567890, "s"], "b": {"c": [false, null]}}';

  it.each([
    (target) => new ForwardingJsonHandler(target),
    (target) => new ValidatingJsonHandler(target),
    (target) => new ReplaceJsonHandler(target, {}),
  ])('changes nothing: %s', (wrap) => {
    expect(parse(text, wrap(logger()))).toEqual(parse(text, logger()));
    expect(parse(text, wrap(new TextJsonHandler()))).toBe(text.replaceAll(' ', ''));
    expect(errorOf(() => parse('[1e999]', wrap(logger())))).toMatchObject({
      code: 'number-range',
      offset: 1,
    });
  });

  it('gives each target of a tee its own form of numbers', () => {
    const tee = new TeeJsonHandler(logger(), new TextJsonHandler(), new ValueJsonHandler());
    expect(parse(text, tee)).toEqual([
      parse(text, logger()),
      text.replaceAll(' ', ''),
      parseValue(text),
    ]);
  });

  it('is replayed as it was recorded', () => {
    expect(replay(parse(text, new RecordingJsonHandler()), logger())).toEqual(
      parse(text, logger()),
    );
  });

  it.each([
    [ForwardingJsonHandler, () => [new TextJsonHandler()]],
    [ValidatingJsonHandler, () => [new TextJsonHandler()]],
    [TeeJsonHandler, () => [new TextJsonHandler()]],
    [ReplaceJsonHandler, () => [new TextJsonHandler(), {}]],
    [SelectJsonHandler, () => ['$', () => {}, { numbers: String }]],
    [ValueJsonHandler, () => [{ numbers: String }]],
    [TextJsonHandler, () => []],
    [RecordingJsonHandler, () => []],
  ])('a subclass of %o gets the number calls that it overrides', (Base, parameters) => {
    for (const [method, expected] of [
      ['onLong', [1]],
      ['onDouble', [2.5]],
    ]) {
      const seen = [];
      class Listening extends Base {
        [method](value) {
          seen.push(value);
          super[method](value);
        }
      }
      parse('[1, 2.50]', new Listening(...parameters()));
      parse('[1, 2.50]', new ForwardingJsonHandler(new Listening(...parameters())));
      expect(seen).toEqual([...expected, ...expected]);
    }
  });
});

describe('ReplaceJsonHandler', () => {
  const replace = (text, rules, options) =>
    parse(
      text,
      new ReplaceJsonHandler(new ValidatingJsonHandler(new TextJsonHandler()), rules),
      options,
    );

  it('counts indexes as in the input, and lets the first and the outer rule win', () => {
    const rules = { '$[0]': REMOVE, '$[*]': (value, path) => [...path, value], '$..a': REMOVE };
    expect(replace('[0, {"a": 1}, 2.0]', rules)).toBe('[[1,{"a":1}],[2,2]]');
  });

  it('builds values by the options of the parser', () => {
    const rules = { '$[0]': (value) => typeof value };
    expect(replace('[12345678901234567890]', rules)).toBe('["bigint"]');
    expect(replace('[12345678901234567890]', rules, { numbers: 'number' })).toBe('["number"]');
  });

  it('leaves out a whole document', () => {
    expect(replace('1 2 3', { $: (n) => (n === 2 ? REMOVE : n) }, { documents: 'many' })).toBe(
      '1\n3\n',
    );
  });

  it.each([() => undefined, async () => 1, () => NaN])(
    'refuses the result of %s, with its path',
    (rule) => {
      expect(errorOf(() => replace('{"a": [0]}', { '$.a[0]': rule }))).toMatchObject({
        name: 'InvalidJsonValueError',
        path: '$.a[0]',
      });
    },
  );
});
