import {
  parse,
  PartialJsonParser,
  parseValue,
  SelectJsonHandler,
  selectSync,
} from '@x/json-handler';
import fc from 'fast-check';
import { findNodeAtLocation, parseTree } from 'jsonc-parser';
import { expect, it } from 'vitest';
import { workOf } from '../support/work.js';

const schemaOf = (validate) => ({ '~standard': { version: 1, validate } });
const faultAt = (path) => schemaOf(() => ({ issues: [{ message: 'No', path }] }));

class OnEvents extends SelectJsonHandler {}

function pathsIn(value, keys = []) {
  if (typeof value !== 'object' || value === null) return [keys];
  const entries = Array.isArray(value) ? [...value.entries()] : Object.entries(value);
  return [keys, ...entries.flatMap(([key, member]) => pathsIn(member, [...keys, key]))];
}

const chunksOf = (text, size) => text.match(new RegExp(`[^]{1,${size}}`, 'g'));

function readers(text, size, options) {
  const partly = () => {
    const parser = new PartialJsonParser(options);
    for (const chunk of chunksOf(text, size)) parser.write(chunk);
    parser.end();
  };
  return [
    () => parseValue(text, options),
    () => [...selectSync(chunksOf(text, size), '$', options)],
    () => parse(text, new OnEvents('$', () => {}, options)),
    partly,
  ];
}

it('every reader names the line that jsonc-parser finds for the member at fault', () => {
  fc.assert(
    fc.property(fc.jsonValue(), fc.nat(), fc.integer({ min: 1, max: 40 }), (value, pick, size) => {
      const text = `\n${JSON.stringify([value], null, 1)}`;
      const paths = pathsIn(value, [0]);
      const path = paths[pick % paths.length];
      const { offset } = findNodeAtLocation(parseTree(text), path);
      const line = text.slice(0, offset).split('\n').length;
      for (const read of readers(text, size, { schema: faultAt(path) })) {
        expect(read).toThrow(` in line ${line}, inside the value (line 2, column 1, offset 1,`);
      }
    }),
  );
});

it.each([
  ['first', 2],
  ['last', 4],
])('of repeated names, the %s is at fault', (duplicateNames, line) => {
  const options = { duplicateNames, schema: faultAt(['a', 'b']) };
  for (const read of readers('{"a": {\n"b": 1},\n"a": {\n"b": 2}}', 3, options)) {
    expect(read).toThrow(`$.a.b in line ${line},`);
  }
});

it.each([
  ['text', (text) => text],
  ['bytes', (text) => Buffer.from(text)],
  ['short chunks', (text) => chunksOf(text, 7)],
])('a refused match in %s has the place that it has on events', (_, inputOf) => {
  const text = JSON.stringify(Array(40).fill({ é: ['😀', { a: [] }], n: 1 }), null, 1);
  const placesOf = (read) => {
    const places = [];
    const onInvalidMatch = ({ path, line, column, offset }) =>
      places.push([path, line, column, offset]);
    read({ schema: faultAt([]), onInvalidMatch });
    return places;
  };
  const onTape = placesOf((options) => [...selectSync(inputOf(text), '$..*', options)]);
  expect(onTape).toHaveLength(240);
  expect(onTape).toEqual(
    placesOf((options) => parse(inputOf(text), new OnEvents('$..*', () => {}, options))),
  );
});

it('finds no position for the records that fit', () => {
  const text = JSON.stringify(Array(1000).fill({ a: 1 }));
  const schema = schemaOf((value) => ({ value }));
  const { result, count } = workOf(() => [...selectSync(text, '$[*]', { schema })]);
  expect([result.length, count('find a position')]).toEqual([1000, 1]);
});
