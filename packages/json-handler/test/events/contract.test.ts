// Strings in pieces, handlers that wait, and handlers that are not ours.
import { setImmediate as tick } from 'node:timers/promises';
import {
  describeValue,
  ForwardingJsonHandler,
  IdleJsonHandler,
  JsonParser,
  parse,
  parseStream,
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
import { describe, expect, it } from 'vitest';
import { chunked, errorOf, utf8 } from '../support/outcomes.js';

const METHODS = Object.getOwnPropertyNames(IdleJsonHandler.prototype).filter((name) =>
  name.startsWith('on'),
);

/** A handler that shares no code with ours, and returns what `react` does. */
function logger(react = () => undefined, more = []) {
  const calls = [];
  const method =
    (name) =>
    (...values) => {
      calls.push([name, ...values]);
      return react(name, ...values);
    };
  const methods = [...METHODS, ...more].map((name) => [name, method(name)]);
  return { ...Object.fromEntries(methods), getResult: () => calls };
}

const wrappers = {
  'no other': (handler) => handler,
  ForwardingJsonHandler: (handler) => new ForwardingJsonHandler(handler),
  ValidatingJsonHandler: (handler) => new ValidatingJsonHandler(handler),
  TeeJsonHandler: (handler) => new TeeJsonHandler(new ValueJsonHandler(), handler),
  ReplaceJsonHandler: (handler) => new ReplaceJsonHandler(handler, { '$.none': REMOVE }),
};

describe.each(Object.keys(wrappers))('behind %s', (name) => {
  const wrap = wrappers[name];

  it('a handler gets pieces as they come, and whole names', () => {
    const handler = logger(undefined, ['onStringPiece']);
    parse(['{"na', 'me": ["", "a\\ud83d', '\\ude00', 'b"]}'], wrap(handler));
    expect(handler.getResult().filter((call) => call.length > 1)).toEqual([
      ['onName', 'name'],
      ['onStringPiece', '', true],
      ['onStringPiece', 'a', false],
      ['onStringPiece', '😀', false],
      ['onStringPiece', 'b', true],
    ]);
  });

  describe.each([[[]], [['onNumber', 'onStringPiece']]])('awaitHandler, with %j,', (more) => {
    const chunks = ['{"a": [1, 2.5, "x', 'y", null], "b": {"c": true}}'];

    it('makes one call at a time, and ends after the last', async () => {
      let isBusy = false;
      const handler = logger(async () => {
        expect(isBusy).toBe(false);
        isBusy = true;
        await tick();
        isBusy = false;
      }, more);
      await parseStream(chunks, wrap(handler), { awaitHandler: true });
      expect(isBusy).toBe(false);
      const plain = logger(undefined, more);
      parse(chunks, wrap(plain));
      expect(handler.getResult()).toEqual(plain.getResult());
    });

    it.each(['onName', 'onNull', 'onDocumentEnd'])(
      'fails with a rejection of %s',
      async (method) => {
        const boom = new Error('boom');
        const handler = logger(
          (called) => (called === method ? Promise.reject(boom) : tick()),
          more,
        );
        await expect(parseStream(chunks, wrap(handler), { awaitHandler: true })).rejects.toBe(boom);
        await tick();
        expect(handler.getResult().at(-1)[0]).toBe(method);
      },
    );
  });
});

describe('pieces', () => {
  const chunks = [...chunked(utf8('["aé😀\\n", "b"]'), 1)];

  it('are joined for a target or a subclass that takes whole strings', () => {
    class Shouting extends ForwardingJsonHandler {
      onString = (value) => super.onString(value.toUpperCase());
    }
    const taker = logger(undefined, ['onStringPiece']);
    const tee = new TeeJsonHandler(
      taker,
      new RecordingJsonHandler(),
      new Shouting(new ValueJsonHandler()),
    );
    const [calls, events, shouted] = parse(chunks, tee);
    expect(calls.filter(([name]) => name === 'onStringPiece').length).toBeGreaterThan(4);
    expect(replay(events, new ValueJsonHandler())).toEqual(['aé😀\n', 'b']);
    expect(shouted).toEqual(['AÉ😀\n', 'B']);
  });

  it('never pass maxStringLength', () => {
    const handler = logger(undefined, ['onStringPiece']);
    const error = errorOf(() => parse(['"abc', 'def"'], handler, { maxStringLength: 5 }));
    expect(error.code).toBe('max-string-length');
    expect(handler.getResult().at(-1)).toEqual(['onStringPiece', 'abc', false]);
  });

  it('must be finished before any other call', () => {
    const handler = new ValidatingJsonHandler(new IdleJsonHandler());
    expect(() => handler.onStringPiece('a', false)).toThrow('expected onDocumentBegin');
    handler.onDocumentBegin();
    handler.onStringPiece('a', false);
    expect(() => handler.onNull()).toThrow('expected onStringPiece, got onNull');
  });
});

describe('awaitHandler', () => {
  const awaitHandler = true;

  it("waits for a selection's callback, and reads no further meanwhile", async () => {
    const log = [];
    function* chunks() {
      for (const chunk of ['[[1],', '2]']) yield (log.push(chunk), chunk);
    }
    const handler = new SelectJsonHandler('$..*', async ({ value }) => log.push(await tick(value)));
    await parseStream(chunks(), handler, { awaitHandler });
    expect(log).toEqual(['[[1],', [1], 1, '2]', 2]);
  });

  it('delivers what came before a syntax error first', async () => {
    const handler = logger(() => tick());
    await expect(parseStream('[1, 2, ?', handler, { awaitHandler })).rejects.toThrow("'?'");
    expect(handler.getResult().at(-1)).toEqual(['onLong', 2]);
  });

  it("keeps the place of a handler's error", async () => {
    const [text, options] = ['[1,\n{"a": 1, "a": 2}]', { duplicateNames: 'error' }];
    const handler = new TeeJsonHandler(
      logger(() => tick()),
      new ValueJsonHandler(),
    );
    await expect(
      parseStream(chunked(text, 7), handler, { ...options, awaitHandler }),
    ).rejects.toEqual(errorOf(() => parse(text, new ValueJsonHandler(), options)));
  });

  it('skips bad lines', async () => {
    const options = { awaitHandler, documents: 'lines', onInvalidLine() {} };
    const calls = await parseStream(
      '1\n[2,\n3',
      logger(() => tick()),
      options,
    );
    expect(calls.flatMap(([, ...values]) => values)).toEqual([1, 3]);
  });

  it('stops at an abort, even while a promise is open', async () => {
    const controller = new AbortController();
    const handler = logger((name) => tick(name === 'onArrayBegin' && controller.abort('stop')));
    const options = { awaitHandler, signal: controller.signal };
    await expect(parseStream('[1, 2]', handler, options)).rejects.toBe('stop');
    await tick();
    expect(handler.getResult()).toHaveLength(2);
  });

  it('is off by default, so that no thenable is even asked', async () => {
    const handler = logger(() => ({ then: expect.unreachable }));
    await parseStream('[1]', new TeeJsonHandler(handler));
    await tick();
    expect(handler.getResult()).toHaveLength(5);
  });
});

describe.each([
  ['parse', (handler) => parse('["a", 1]', handler)],
  ['parseStream', (handler) => parseStream('["a", 1]', handler, { awaitHandler: true })],
  ['describeValue', (handler) => describeValue(['a', 1], handler)],
  ['replay', (handler) => replay(parse('["a", 1]', new RecordingJsonHandler()), handler)],
  [
    'JsonParser',
    (handler) => {
      const parser = new JsonParser(handler);
      parser.write('["a", 1]');
      return parser.end();
    },
  ],
])('%s', (_, drive) => {
  it.each(Object.keys(wrappers))(
    'drives a proxy that answers every name, behind %s',
    async (name) => {
      const names = [];
      const proxy = new Proxy({}, { get: (_, key) => () => void names.push(`${key}`) });
      await drive(wrappers[name](proxy));
      expect(names).toHaveLength(8);
      expect(names.at(-1)).toBe('getResult');
    },
  );

  it.each([
    [() => new TextJsonHandler(), '["a",1]'],
    [() => new SelectJsonHandler('$[*]', () => {}), undefined],
  ])('shows every event to a proxy around a built-in handler (%#)', async (make, result) => {
    const names = [];
    const get =
      (target, key) =>
      (...values) => (names.push(`${key}`), target[key](...values));
    expect(await drive(new Proxy(make(), { get }))).toBe(result);
    expect(names).toContain('onString');
    expect(names).toHaveLength(8);
  });

  it('takes no method of a handler for a hook', async () => {
    const hooks = ['attachParser', 'prefersNumberText', 'tapeConsumer'];
    expect(await drive(logger(undefined, hooks))).toHaveLength(7);
  });
});

describe('beside the first release, whose hooks go by name,', () => {
  it("its handlers get this parser's options", () => {
    class Released extends IdleJsonHandler {
      attachParser({ settings }) {
        this.getResult = () => settings.numbers;
      }
      prefersNumberText() {
        return false;
      }
    }
    expect(parse('1', new Released(), { numbers: 'number' })).toBe('number');
  });

  it("these handlers get its parser's options", () => {
    const handler = new ValueJsonHandler();
    handler.attachParser({ settings: { numbers: String, maxMatchSize: 9 }, locate() {} });
    expect(handler.prefersNumberText()).toBe(true);
    handler.onNumber('1.0');
    expect(handler.getResult()).toBe('1.0');
  });
});
