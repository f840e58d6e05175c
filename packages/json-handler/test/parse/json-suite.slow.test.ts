import { Readable } from 'node:stream';
import {
  IdleJsonHandler,
  JsonLimitError,
  JsonSyntaxError,
  parse,
  parseStream,
  parseValue,
  select,
  ValueJsonHandler,
} from '@x/json-handler';
import { describeWithPublicData } from '@x/testkit';
import { expect, it } from 'vitest';
import { suiteFiles, textOfFile } from '../support/json-suite.js';
import { describeEachLexer } from '../support/lexers.js';
import { chunked, collect, errorOf, eventsOf, valuesOf } from '../support/outcomes.js';

function inputsOf(bytes) {
  const text = textOfFile(bytes);
  const wholes = text === undefined ? [bytes] : [bytes, text];
  const sizes = bytes.length > 2000 ? [997] : [1, 2, 3, 7];
  return [...wholes, ...wholes.flatMap((whole) => sizes.map((size) => [...chunked(whole, size)]))];
}

async function* generate(bytes) {
  yield* chunked(bytes, 5);
}

const sourcesOf = (bytes) => [
  () => generate(bytes),
  () => Readable.from(chunked(bytes, 5)),
  () => new Blob([bytes]),
  () => new Blob([bytes]).stream(),
  () => new Response(bytes),
  () => bytes.buffer,
];

const isRefusal = (error) => error instanceof JsonSyntaxError || error instanceof JsonLimitError;

describeWithPublicData('json-test-suite', 'JSONTestSuite', (folder) => {
  const [valid, invalid, open] = ['y', 'n', 'i'].map((kind) => suiteFiles(folder, kind));

  it('is complete', () => {
    expect([valid.length, invalid.length, open.length]).toEqual([95, 188, 35]);
  });

  describeEachLexer('at hand', () => {
    it.each(valid)('$name is read as by JSON.parse', ({ bytes }) => {
      const expected = JSON.parse(textOfFile(bytes));
      for (const input of inputsOf(bytes)) {
        expect(parseValue(input, { numbers: 'number' })).toStrictEqual(expected);
        expect(parse(input, new ValueJsonHandler(), { numbers: 'number' })).toStrictEqual(expected);
        expect(parseValue(input)).toStrictEqual(parse(input, new ValueJsonHandler()));
        expect(valuesOf(input, '$.nowhere')).toEqual({ kept: [] });
      }
    });

    it.each(invalid)('$name is refused, also where it is skipped', ({ bytes }) => {
      for (const input of inputsOf(bytes)) {
        expect(errorOf(() => parseValue(input))).toSatisfy(isRefusal);
        expect(errorOf(() => parse(input, new IdleJsonHandler()))).toSatisfy(isRefusal);
        expect(valuesOf(input, '$.nowhere').error).toEqual(errorFields(input));
      }
      expect(eventsOf(chunked(bytes, bytes.length > 2000 ? 997 : 1))).toEqual(eventsOf(bytes));
    });

    it.each(open)('$name gets the documented answer', ({ name, bytes }) => {
      const expected = /huge_exp|overflow/.test(name)
        ? 'number-range'
        : textOfFile(bytes) === undefined && !/utf-?16/i.test(name)
          ? 'encoding'
          : undefined;
      for (const input of [bytes, [...chunked(bytes, 1)]]) {
        expect(valuesOf(input, '$').error?.code).toBe(expected);
      }
    });
  });

  it('gives the same answers through every async source', async () => {
    for (const { bytes } of valid) {
      for (const source of sourcesOf(bytes)) {
        expect(await parseStream(source(), new ValueJsonHandler())).toEqual(parseValue(bytes));
      }
    }
    for (const { bytes } of invalid) {
      for (const source of sourcesOf(bytes)) {
        await expect(collect(select(source(), '$.nowhere'))).rejects.toMatchObject(
          errorFields(bytes),
        );
      }
    }
  });
});

const errorFields = (input) => eventsOf(input).error;
