import {
  describeValue,
  ForwardingJsonHandler,
  IdleJsonHandler,
  JsonDriver,
  parse,
  rawNumber,
  RecordingJsonHandler,
  REMOVE,
  ReplaceJsonHandler,
  replay,
  SelectJsonHandler,
  TeeJsonHandler,
  TextJsonHandler,
  ValidatingJsonHandler,
  ValueJsonHandler,
} from '@x/json-handler';
import { fromJsoncParser } from '@x/json-handler/adapters';
import fc from 'fast-check';
import { visit } from 'jsonc-parser';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { errorOf } from '../support/outcomes.js';

function drive(calls, handler = new TextJsonHandler(), options = undefined) {
  const driver = new JsonDriver(handler, options);
  for (const call of calls) {
    const [method, ...values] = [call].flat();
    driver[method](...values);
  }
  return driver.finish();
}

/** The calls for a value, with whole subtrees from `depth` on. */
function callsOf(value, depth) {
  if (depth === 0 || typeof value !== 'object' || value === null) return [['value', value]];
  if (Array.isArray(value))
    return ['beginArray', ...value.flatMap((element) => callsOf(element, depth - 1)), 'end'];
  const entries = Object.entries(value).flatMap(([name, member]) => [
    ['name', name],
    ...callsOf(member, depth - 1),
  ]);
  return ['beginObject', ...entries, 'end'];
}

function problemOf(action) {
  try {
    action();
    return '';
  } catch (error) {
    return error.message;
  }
}

describe('JsonDriver', () => {
  it('gives the events of describeValue, wherever subtrees begin', () => {
    fc.assert(
      fc.property(fc.array(fc.jsonValue()), fc.nat(4), (documents, depth) => {
        const calls = documents.flatMap((value) => callsOf(value, depth));
        expect(drive(calls, new RecordingJsonHandler())).toEqual(
          documents.flatMap((value) => describeValue(value, new RecordingJsonHandler())),
        );
      }),
    );
  });

  it('takes just the sequences of calls that JSON.parse takes as text', () => {
    const methods = ['beginArray', 'beginObject', 'end', ['name', 'a'], ['value', 1]];
    function textOf(calls) {
      const closers = [];
      const parts = calls.map((call) => {
        if (call === 'end') return closers.pop() ?? ')';
        if (Array.isArray(call)) return call[0] === 'name' ? '"a":' : '1';
        closers.push(call === 'beginArray' ? ']' : '}');
        return call === 'beginArray' ? '[' : '{';
      });
      return `[${parts.join('').replace(/([1\]}])(?=[1"[{])/g, '$1,')}]`;
    }
    let sequences = [[]];
    for (let length = 1; length <= 5; length++) {
      sequences = sequences.flatMap((calls) => methods.map((call) => [...calls, call]));
      const disagreements = sequences.filter((calls) => {
        const problem = problemOf(() =>
          drive(calls, new ValidatingJsonHandler(new IdleJsonHandler())),
        );
        const isJson = problemOf(() => JSON.parse(textOf(calls))) === '';
        return isJson ? problem !== '' : !problem.startsWith('JsonDriver: expected');
      });
      expect(disagreements).toEqual([]);
    }
  });

  it.each([
    [['end'], 'a value or finish(), got end() (line 7, path $)'],
    [[['name', 'a']], 'a value or finish(), got name() (line 7, path $)'],
    [
      ['beginArray', ['value', 1], ['name', 'a']],
      'a value or end(), got name() (line 7, path $[0])',
    ],
    [['beginObject', ['name', 'a'], 'end'], 'a value, got end() (line 7, path $.a)'],
    [['beginObject', ['name', 'a'], ['value', 1], ['value', [1]]], 'name() or end(), got a value'],
    [['beginObject'], 'name() or end(), got finish()'],
  ])('refuses %j before the handler hears of it', (calls, problem) => {
    const handler = new RecordingJsonHandler();
    const error = errorOf(() => drive(calls, handler, { locate: () => ({ line: 7 }) }));
    expect(error).toMatchObject({ name: 'JsonHandlingError', code: 'call-order' });
    expect(error.message).toContain(`expected ${problem}`);
    expect(['next', 'documentBegin']).not.toContain(handler.getResult().at(-1)?.type);
  });

  it('keeps the digits of a number, or converts them as the handler wants', () => {
    const calls = ['beginArray', ['number', '1.50'], ['number', '9007199254740993'], 'end'];
    expect(drive(calls)).toBe('[1.50,9007199254740993]');
    expect(drive(calls, new ValueJsonHandler())).toEqual([1.5, 9007199254740993n]);
    expect(drive([['value', { a: rawNumber('1.0') }]])).toBe('{"a":1.0}');
  });

  it.each([
    [['number', '0x10'], '$.a[1]'],
    [['number', 1], '$.a[1]'],
    [['value', NaN], '$.a[1]'],
    [['value', undefined], '$.a[1]'],
    [['value', { b: [Infinity] }], '$.a[1].b[0]'],
  ])('refuses %j with its path', (call, path) => {
    const calls = ['beginObject', ['name', 'a'], 'beginArray', ['value', 0], call];
    expect(errorOf(() => drive(calls))).toMatchObject({ name: 'InvalidJsonValueError', path });
  });

  it('applies toJSON and a replacer', () => {
    const replacer = (_, value) => (value instanceof Set ? [...value] : value);
    expect(drive([['value', new Set([new Date(0)]), { replacer }]])).toBe(
      '["1970-01-01T00:00:00.000Z"]',
    );
  });

  it('takes no call after half a subtree, after finish(), or from its handler', () => {
    const broken = new JsonDriver(new TextJsonHandler());
    const cause = errorOf(() => broken.value([1, NaN]));
    expect(errorOf(() => broken.end())).toMatchObject({ code: 'closed', cause });
    expect(() => drive(['finish'])).toThrow('takes no input after finish()');
    const handler = Object.assign(new IdleJsonHandler(), { onNull: () => driver.value(1) });
    const driver = new JsonDriver(handler);
    expect(() => driver.value(null)).toThrow('from its own handler');
  });

  it('checks its arguments', () => {
    expect(() => new JsonDriver({})).toThrow('JsonDriver: handler');
    expect(() => new JsonDriver(new IdleJsonHandler(), { locate: 1 })).toThrow(TypeError);
    expect(() => drive(['beginObject', ['name', 1]])).toThrow(TypeError);
    expect(() => drive([['value', 1, { replace() {} }]])).toThrow('replace');
  });

  it("gives a schema's error the place where the match began, as an adapter does", () => {
    const handlerOf = () =>
      new SelectJsonHandler('$[*]', () => {}, { schema: z.object({ id: z.number() }) });
    let line = 0;
    const driver = new JsonDriver(handlerOf(), { locate: () => ({ line, column: undefined }) });
    const error = errorOf(() => {
      for (const method of ['beginArray', 'beginObject', 'end']) driver[(line++, method)]();
    });
    expect(error).toMatchObject({ path: '$[0]', line: 2, column: -1, offset: -1 });
    const text = '[{"id": 1},\n  {"😀": 1, "id": 2}, {\n}]';
    const { offset, column } = errorOf(() => parse(text, handlerOf()));
    expect(errorOf(() => fromJsoncParser(visit, text, handlerOf()))).toMatchObject({
      offset,
      line: 2,
      column,
    });
  });
});

describe('a handler that has only onNumber and onStringPiece', () => {
  class Texts extends IdleJsonHandler {
    texts = [];
    onNumber(text) {
      this.texts.push(text);
      // The idle method must not lead back here.
      this.onLong(0);
    }
    onStringPiece(text) {
      this.texts.push(text);
    }
  }
  const value = [1, -0, 2.5, 2n ** 64n, 'a', new Date(0)];
  const texts = ['1', '-0', '2.5', '18446744073709551616', 'a', '1970-01-01T00:00:00.000Z'];

  describe.each(
    Object.entries({
      describeValue: (handler) => describeValue(value, handler),
      replay: (handler) => replay(describeValue(value, new RecordingJsonHandler()), handler),
      JsonDriver: (handler) => drive([['value', value]], handler),
    }),
  )('gets every value from %s', (_, run) => {
    it.each(
      Object.entries({
        nothing: (handler) => handler,
        Forwarding: (handler) => new ForwardingJsonHandler(handler),
        Validating: (handler) => new ValidatingJsonHandler(handler),
        Tee: (handler) => new TeeJsonHandler(new ValueJsonHandler(), handler),
        Replace: (handler) => new ReplaceJsonHandler(handler, { '$.none': REMOVE }),
      }),
    )('behind %s', (_, wrap) => {
      const handler = new Texts();
      run(wrap(handler));
      expect(handler.texts).toEqual(texts);
    });
  });

  it('gets what a rule makes', () => {
    const handler = new Texts();
    parse('[null]', new ReplaceJsonHandler(handler, { '$[0]': () => value }));
    expect(handler.texts).toEqual(texts);
  });

  it('still gets values in a method that it has written', () => {
    const handler = Object.assign(new Texts(), {
      onDouble: (double) => handler.texts.push(double),
    });
    describeValue([1, 2.5], handler);
    expect(handler.texts).toEqual(['1', 2.5]);
  });
});

it.each(
  Object.entries({
    ValueJsonHandler: () => new ValueJsonHandler(),
    'one with numbers': () => new ValueJsonHandler({ numbers: 'number' }),
    SelectJsonHandler: () => new SelectJsonHandler('$', () => {}),
    ForwardingJsonHandler: () => new ForwardingJsonHandler(new IdleJsonHandler()),
  }),
)('onNumber of %s refuses what is no JSON number', (_, make) => {
  for (const text of ['', ' 1', '0x10', '1.', 'NaN', 1]) {
    const handler = make();
    handler.onDocumentBegin();
    expect(() => handler.onNumber(text)).toThrow('Expected the text of a JSON number');
  }
});
