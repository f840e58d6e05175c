import { setImmediate as nextTurn } from 'node:timers/promises';
import {
  describeValue,
  IdleJsonHandler,
  KEEP,
  parse,
  parseStream,
  RecordingJsonHandler,
  REMOVE,
  ReplaceJsonHandler,
  TextJsonHandler,
  transform,
  ValidatingJsonHandler,
  ValueJsonHandler,
} from '@x/json-handler';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { jsonPath, jsonText } from '../../fuzz/inputs.js';
import { chunked, textOf } from '../support/outcomes.js';

const checkedText = () => new ValidatingJsonHandler(new TextJsonHandler());

const late = () => Promise.reject(new Error('late'));

const ways = {
  transform: (text, rules, options) => textOf(transform(text, rules, options)),
  'transform, a character at a time': (text, rules, options) =>
    textOf(transform(chunked(text, 1), rules, options)),
  ReplaceJsonHandler: async (text, rules, options) =>
    parse(text, new ReplaceJsonHandler(new TextJsonHandler(), rules), options),
  'ReplaceJsonHandler, awaited': (text, rules, options) =>
    parseStream(text, new ReplaceJsonHandler(checkedText(), rules), {
      ...options,
      awaitHandler: true,
    }),
};

describe.each(Object.entries(ways))('%s', (_, rewrite) => {
  const rows = '[{"ok": true, "password": "x", "n": 1.0, "2": 0, "2": 1}, {"ok": false}]';

  it('applies no rule inside a value that a function returns', async () => {
    const rules = { '$..password': REMOVE, '$[*]': (row) => (row.ok ? row : REMOVE) };
    expect(await rewrite(rows, rules)).toBe('[{"2":1,"ok":true,"password":"x","n":1}]');
  });

  it('passes a value on as written for KEEP, with the other rules applied inside', async () => {
    const rules = { '$..password': REMOVE, '$[*]': (row) => (row.ok ? KEEP : REMOVE) };
    expect(await rewrite(rows, rules)).toBe('[{"ok":true,"n":1.0,"2":0,"2":1}]');
  });

  it('does not write, or show to inner rules, what a function changed before KEEP', async () => {
    const rules = { $: (root) => (root.a.push(9), KEEP), '$.a': (list) => list.length };
    expect(await rewrite('{"a": [1], "b": [2]}', rules)).toBe('{"a":1,"b":[2]}');
  });

  it('takes KEEP as a rule, which shields a value from later ones', async () => {
    const rules = { '$.user.id': KEEP, '$..id': REMOVE };
    expect(await rewrite('{"id": 1, "user": {"id": 2}}', rules)).toBe('{"user":{"id":2}}');
  });

  it('refuses KEEP inside a returned value', async () => {
    await expect(rewrite('[1]', { '$[0]': () => ({ a: KEEP }) })).rejects.toMatchObject({
      name: 'InvalidJsonValueError',
      path: '$[0].a',
    });
  });

  it('agrees with a walk of the value, where functions keep, remove and replace', async () => {
    const decide = (value, path) =>
      [KEEP, KEEP, REMOVE, [value]][JSON.stringify([value, path]).length % 4];
    function walk(value, keys, removed, decided) {
      if (removed.selects(keys)) return REMOVE;
      const outcome = keys.length > 0 && decided.selects(keys) ? decide(value, keys) : KEEP;
      if (outcome !== KEEP || typeof value !== 'object' || value === null)
        return outcome === KEEP ? value : outcome;
      const entries = (Array.isArray(value) ? [...value.entries()] : Object.entries(value))
        .map(([key, child]) => [key, walk(child, [...keys, key], removed, decided)])
        .filter(([, child]) => child !== REMOVE);
      return Array.isArray(value) ? entries.map(([, child]) => child) : Object.fromEntries(entries);
    }
    const inner = jsonPath.filter(({ text }) => text !== '$');
    const decided = fc.oneof(inner, fc.constant({ text: '$..*', selects: () => true }));
    await fc.assert(
      fc.asyncProperty(jsonText, inner, decided, async (spelled, removed, decided) => {
        fc.pre(removed.text !== decided.text);
        const text = JSON.stringify(JSON.parse(spelled));
        const rules = { [removed.text]: REMOVE, [decided.text]: decide };
        const written = await rewrite(text, rules, { numbers: 'number' });
        expect(JSON.parse(written)).toEqual(walk(JSON.parse(text), [], removed, decided));
      }),
      { numRuns: 40 },
    );
  });

  it.each([
    [{ '$[?@.ok == false]': REMOVE, '$..password': REMOVE }, '[{"ok":true,"n":1.0,"2":0,"2":1}]'],
    [
      { '$[?@.n < 2].*': (value) => (value === true ? KEEP : REMOVE) },
      '[{"ok":true},{"ok":false}]',
    ],
    [
      { '$[*][?@ == "x"]': () => '*', '$[-1]': REMOVE },
      '[{"ok":true,"password":"*","n":1.0,"2":0,"2":1}]',
    ],
    [{ $: () => KEEP, '$[:-1]': (_, path) => path }, '[[0],{"ok":false}]'],
    [
      { '$[?@.ok == true]': KEEP, '$[*]': REMOVE, '$..["2","n"]': REMOVE },
      '[{"ok":true,"password":"x"}]',
    ],
  ])('follows the filters and negative indexes of %o', async (rules, expected) => {
    expect(await rewrite(rows, rules)).toBe(expected);
  });

  it('holds a candidate of a filter to maxMatchSize', async () => {
    await expect(rewrite(rows, { '$[?@.ok]': REMOVE }, { maxMatchSize: 20 })).rejects.toMatchObject(
      {
        code: 'max-match-size',
      },
    );
  });

  it('copies NaN and the infinities under allowNonFinite, and lets rules return them', async () => {
    const text = '[NaN, {"a": -Infinity}, [Infinity], [NaN]]';
    const rules = { '$[1]': (value) => value, '$[2]': () => KEEP };
    expect(await rewrite(text, rules, { allowNonFinite: true })).toBe(text.replaceAll(' ', ''));
    await expect(rewrite('[1]', { '$[0]': () => NaN })).rejects.toMatchObject({ path: '$[0]' });
  });

  it('holds what goes to a function, and only that, to maxMatchSize', async () => {
    const text = `["${'a'.repeat(50)}", "${'b'.repeat(50)}", "${'c'.repeat(50)}"]`;
    const options = { maxMatchSize: 20 };
    expect(await rewrite(text, { '$[1:]': REMOVE }, options)).toBe(`["${'a'.repeat(50)}"]`);
    await expect(rewrite(text, { '$[1]': () => KEEP }, options)).rejects.toMatchObject({
      code: 'max-match-size',
    });
  });
});

describe('ReplaceJsonHandler', () => {
  it('keeps values that come from no text', () => {
    const handler = new ReplaceJsonHandler(new ValueJsonHandler(), {
      '$.*': () => KEEP,
      '$..b': REMOVE,
    });
    expect(describeValue({ a: { b: 1, c: [2n ** 64n, 0.5] } }, handler)).toEqual({
      a: { c: [2n ** 64n, 0.5] },
    });
  });

  it('passes a string on in pieces, and drops those of a removed one', () => {
    const pieces = [];
    const target = Object.assign(new IdleJsonHandler(), {
      onStringPiece: (text) => pieces.push(text),
    });
    parse(['["ab', 'cd", "ef', 'gh"]'], new ReplaceJsonHandler(target, { '$[1]': REMOVE }));
    expect(pieces).toEqual(['ab', 'cd']);
  });

  it('leaves no rejection unhandled when it refuses an async rule', async () => {
    const rules = { $: () => Promise.reject(new Error('late')) };
    expect(() => parse('1', new ReplaceJsonHandler(checkedText(), rules))).toThrow('got a promise');
    await nextTurn();
  });
});

describe('under awaitHandler', () => {
  const text = '{"a": [1, {"b": 2, "c": "x"}], "d": {"b": 3}, "e": null}';
  const options = { awaitHandler: true };

  /** A recorder whose every method is slow, and which refuses a call while one is open. */
  function slowRecorder(failsAt) {
    const recorder = new RecordingJsonHandler();
    let isBusy = false;
    const slowly =
      (name) =>
      async (...values) => {
        if (isBusy) throw new Error(`${name} came too early`);
        isBusy = true;
        await nextTurn();
        if (name === failsAt) throw new Error('disk full');
        recorder[name](...values);
        isBusy = false;
      };
    const names = Object.getOwnPropertyNames(IdleJsonHandler.prototype).filter((name) =>
      name.startsWith('on'),
    );
    const methods = [...names, 'onNumber'].map((name) => [name, slowly(name)]);
    return { ...Object.fromEntries(methods), getResult: () => recorder.getResult() };
  }

  it('ReplaceJsonHandler waits for each call of its target, and for async rules', async () => {
    const rules = {
      '$.a': () => KEEP,
      '$..b': (b) => ({ twice: [b, b] }),
      '$[?@.b == 3]': () => KEEP,
      '$.a[-2]': () => REMOVE,
      '$.e': () => REMOVE,
    };
    const late = Object.entries(rules).map(([path, rule]) => [
      path,
      (value) => nextTurn(rule(value)),
    ]);
    const expected = parse(text, new ReplaceJsonHandler(new RecordingJsonHandler(), rules));
    const values = (events) => events.map(({ value }) => String(value));
    for (const given of [rules, Object.fromEntries(late)]) {
      const events = await parseStream(
        text,
        new ReplaceJsonHandler(slowRecorder(), given),
        options,
      );
      expect(values(events)).toEqual(values(expected));
    }
  });

  it('ReplaceJsonHandler fails with a rejection of its target or of a rule', async () => {
    const failing = new ReplaceJsonHandler(slowRecorder('onBoolean'), { '$..b': () => [true, 1] });
    await expect(parseStream(text, failing, options)).rejects.toThrow('disk full');
    const rules = { '$..b': () => Promise.reject(new Error('no such user')) };
    await expect(
      parseStream(text, new ReplaceJsonHandler(slowRecorder(), rules), options),
    ).rejects.toThrow('no such user');
  });

  it('TextJsonHandler waits for write, up to the last piece', async () => {
    const long = JSON.stringify(Array.from({ length: 9000 }, (_, n) => `row ${n}`));
    let [written, open, mostOpen] = ['', 0, 0];
    async function write(piece) {
      mostOpen = Math.max(mostOpen, ++open);
      await nextTurn();
      written += piece;
      open--;
    }
    await parseStream(long, new TextJsonHandler({ write }), options);
    expect([written === long, mostOpen]).toEqual([true, 1]);
  });
});

describe.each(Object.entries(ways))('a promise inside the result of a rule of %s', (_, rewrite) => {
  it.each([
    ['$[0].a', () => ({ a: late(), b: [late()] })],
    ['$[0][1][0]', () => [1, [Promise.resolve(2)]]],
    ['$[0].a', () => ({ a: { toJSON: late } })],
    ['$[0].a', () => ({ a: { then: () => expect.unreachable() } })],
  ])('is refused at %s, and leaves no rejection unhandled', async (path, rule) => {
    await expect(rewrite('[1]', { '$[0]': rule })).rejects.toMatchObject({
      name: 'InvalidJsonValueError',
      message: expect.stringContaining('must not hold a promise'),
      path,
    });
    await nextTurn();
  });

  it('is not seen in a member that is just named then', async () => {
    expect(await rewrite('[1]', { '$[0]': () => ({ then: 2 }) })).toBe('[{"then":2}]');
  });
});
