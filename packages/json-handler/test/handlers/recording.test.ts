import {
  describeValue,
  IdleJsonHandler,
  parse,
  parseValue,
  RecordingJsonHandler,
  replay,
  stringify,
  TextJsonHandler,
} from '@x/json-handler';
import { describe, expect, it } from 'vitest';

// Users hold recordings like these. Add to them, but never change them.
const FROM_TEXT = `[
  {"type":"documentBegin"}, {"type":"objectBegin"}, {"type":"name","value":"a"},
  {"type":"arrayBegin"}, {"type":"null"}, {"type":"next"}, {"type":"boolean","value":true},
  {"type":"next"}, {"type":"string","value":"\\ud800"}, {"type":"next"},
  {"type":"number","value":"1.0"}, {"type":"arrayEnd"}, {"type":"objectEnd"}, {"type":"documentEnd"}
]`;
const FROM_VALUE = `[
  {"type":"documentBegin"}, {"type":"arrayBegin"}, {"type":"long","value":1}, {"type":"next"},
  {"type":"long","value":"-0"}, {"type":"next"}, {"type":"long","value":"18446744073709551616"},
  {"type":"next"}, {"type":"double","value":1.5}, {"type":"arrayEnd"}, {"type":"documentEnd"}
]`;

describe('the stored form of events', () => {
  it('is pinned for text', () => {
    const text = '{"a":[null,true,"\\ud800",1.0]}';
    expect(parse(text, new RecordingJsonHandler())).toStrictEqual(JSON.parse(FROM_TEXT));
    expect(replay(JSON.parse(FROM_TEXT), new TextJsonHandler())).toBe(text);
  });

  it('is pinned for values', () => {
    const events = describeValue([1, -0, 2n ** 64n, 1.5], new RecordingJsonHandler());
    expect(events).toStrictEqual(JSON.parse(FROM_VALUE));
    expect(replay(JSON.parse(FROM_VALUE), new TextJsonHandler())).toBe(
      '[1,-0,18446744073709551616,1.5]',
    );
  });

  it.each([
    ['JSON', (events) => JSON.parse(JSON.stringify(events))],
    ['JSON.stringify and parseValue', (events) => parseValue(JSON.stringify(events))],
    ['stringify and parseValue', (events) => parseValue(stringify(events))],
    ['structuredClone', (events) => structuredClone(events)],
  ])('gives each number back after %s', (_, store) => {
    const calls = [
      ...[0, -0, 2 ** 53 - 1, 2n ** 53n, -(10n ** 400n)].map((value) => ['onLong', value]),
      ...[1, -0, 5e-324, 2 ** 60, 1e21, -Infinity, NaN].map((value) => ['onDouble', value]),
    ];
    const recorder = new RecordingJsonHandler();
    for (const [method, value] of calls) recorder[method](value);
    const replayed = [];
    const listener = Object.assign(new IdleJsonHandler(), {
      onLong: (value) => replayed.push(['onLong', value]),
      onDouble: (value) => replayed.push(['onDouble', value]),
    });
    replay(store(recorder.getResult()), listener);
    expect(replayed).toEqual(calls);
  });

  it.each([
    null,
    'null',
    { type: 'other' },
    { type: 'name' },
    { type: 'string', value: 1 },
    { type: 'boolean', value: 'true' },
    { type: 'number', value: '0x10' },
    { type: 'long', value: '1.5' },
    { type: 'double', value: null },
  ])('has no %j', (event) => {
    const damaged = () => replay([{ type: 'documentBegin' }, event], new IdleJsonHandler());
    expect(damaged).toThrow(TypeError);
    expect(damaged).toThrow('replay: events[1] must be a recorded event');
  });
});
