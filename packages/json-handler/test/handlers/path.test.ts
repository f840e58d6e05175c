import { setImmediate as tick } from 'node:timers/promises';
import {
  describeValue,
  JsonDriver,
  parse,
  parseStream,
  PathJsonHandler,
  TeeJsonHandler,
} from '@x/json-handler';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { errorOf } from '../support/outcomes.js';

class Log extends PathJsonHandler {
  calls = [];
  onValue(value) {
    this.calls.push([value, this.path]);
  }
  onEnter(kind) {
    this.calls.push([`enter ${kind}`, this.path]);
  }
  onLeave(kind) {
    this.calls.push([`leave ${kind}`, this.path]);
  }
  getResult() {
    return this.calls;
  }
}

function callsOf(value, path = []) {
  if (typeof value !== 'object' || value === null) return [[value, path]];
  const kind = Array.isArray(value) ? 'array' : 'object';
  const members = kind === 'array' ? [...value.entries()] : Object.entries(value);
  const inner = members.flatMap(([key, member]) => callsOf(member, [...path, key]));
  return [[`enter ${kind}`, path], ...inner, [`leave ${kind}`, path]];
}

it('knows the path of every value, as a walk of the tree does', () => {
  fc.assert(
    fc.property(fc.json(), (text) => {
      const value = JSON.parse(text);
      expect(parse(text, new Log(), { numbers: 'number' })).toEqual(callsOf(value));
      expect(describeValue(value, new Log())).toEqual(callsOf(value));
    }),
  );
});

it('keeps the path while an async method waits', async () => {
  class Slow extends Log {
    onEnter = async (kind) => super.onEnter(await tick(kind));
    onValue = async (value) => super.onValue(await tick(value));
    onLeave = async (kind) => super.onLeave(await tick(kind));
  }
  const text = '{"a": [1, {"b": 2.0}], "c": []}';
  expect(await parseStream(text, new Slow(), { awaitHandler: true })).toEqual(
    callsOf(JSON.parse(text)),
  );
});

it('starts afresh after input that was cut short', () => {
  const handler = new Log();
  expect(() => parse('{"a": [', handler)).toThrow();
  expect(parse('1', handler).at(-1)).toEqual([1, []]);
});

it('fails with the path, and the place if the driver knows it', async () => {
  class Strict extends Log {
    onValue(value) {
      if (value < 0) this.fail('Negative');
    }
  }
  const text = '{"a": [1,\n -2]}';
  const located = {
    name: 'JsonShapeError',
    code: 'schema',
    message: 'Negative (line 2, column 2, offset 11, path $.a[1])',
    path: '$.a[1]',
    line: 2,
  };
  expect(errorOf(() => parse(text, new Strict()))).toMatchObject(located);
  expect(errorOf(() => parse(text, new TeeJsonHandler(new Strict())))).toMatchObject(located);
  await expect(parseStream(text, new Strict(), { awaitHandler: true })).rejects.toMatchObject(
    located,
  );
  expect(errorOf(() => describeValue([-1], new Strict()))).toMatchObject({
    message: 'Negative (path $[0])',
    line: -1,
  });
  const driver = new JsonDriver(new Strict(), { locate: () => ({ line: 3 }) });
  expect(() => driver.value({ a: -1 })).toThrow('Negative (line 3, path $.a)');
});
