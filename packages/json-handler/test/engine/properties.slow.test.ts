import * as library from '@x/json-handler';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { chunkSizes, cut, jsonPath, jsonText } from '../../fuzz/inputs.js';
import { propertiesOf } from '../../fuzz/properties.js';
import { describeEachLexer, withPlainLexer } from '../support/lexers.js';
import { collect, matchesOf, textOf, utf8 } from '../support/outcomes.js';

const { parse, parseValue, REMOVE, selectMatches, stringify, stringifyStream, transform } = library;

const unsafeInteger = fc.bigInt().filter((value) => !Number.isSafeInteger(Number(value)));

function* nodesOf(value, path = []) {
  yield { value, path };
  if (typeof value !== 'object' || value === null) return;
  for (const [key, child] of Array.isArray(value) ? value.entries() : Object.entries(value)) {
    yield* nodesOf(child, [...path, key]);
  }
}

describeEachLexer('for any value', () => {
  it('stringify and parseValue give it back', () => {
    const double = fc.double({ noNaN: true, noDefaultInfinity: true });
    const value = fc.tuple(fc.jsonValue({ stringUnit: 'binary' }), unsafeInteger, double);
    fc.assert(
      fc.property(value, fc.nat(3), chunkSizes, (original, indent, sizes) => {
        const text = stringify(original, { indent });
        expect(parseValue(text)).toEqual(original);
        expect(parseValue(cut(utf8(text), sizes))).toEqual(original);
      }),
    );
  });

  it('select finds what a plain walk finds, in its order', async () => {
    await fc.assert(
      fc.asyncProperty(jsonText, jsonPath, chunkSizes, async (text, path, sizes) => {
        const once = JSON.stringify(JSON.parse(text));
        const expected = [...nodesOf(JSON.parse(once))]
          .filter((node) => path.selects(node.path))
          .map((node) => ({ ...node, selector: path.text }));
        const chunks = cut(utf8(once), sizes);
        expect(await collect(selectMatches(chunks, path.text, { numbers: 'number' }))).toEqual(
          expected,
        );
      }),
      { numRuns: 400 },
    );
  });

  it('transform writes the JSON that a plain walk makes', async () => {
    const wrap = (value, path) => (path.at(-1) === 1 ? REMOVE : { was: value });
    function rewrite(value, keys, removed, wrapped) {
      if (removed.selects(keys)) return REMOVE;
      if (wrapped.selects(keys)) return wrap(value, keys);
      if (typeof value !== 'object' || value === null) return value;
      const entries = (Array.isArray(value) ? [...value.entries()] : Object.entries(value))
        .map(([key, child]) => [key, rewrite(child, [...keys, key], removed, wrapped)])
        .filter(([, child]) => child !== REMOVE);
      return Array.isArray(value) ? entries.map(([, child]) => child) : Object.fromEntries(entries);
    }
    await fc.assert(
      fc.asyncProperty(
        jsonText,
        jsonPath,
        jsonPath,
        chunkSizes,
        fc.nat(2),
        async (text, removed, wrapped, sizes, indent) => {
          fc.pre(removed.text !== '$' && removed.text !== wrapped.text);
          const once = JSON.stringify(JSON.parse(text));
          const rules = { [removed.text]: REMOVE, [wrapped.text]: wrap };
          const written = await textOf(
            transform(cut(once, sizes), rules, { indent, numbers: 'number' }),
          );
          expect(JSON.parse(written)).toEqual(rewrite(JSON.parse(once), [], removed, wrapped));
        },
      ),
      { numRuns: 300 },
    );
  });

  it('numbers are rounded as Number() does', () => {
    const text = fc.stringMatching(/^-?(0|[1-9]\d{0,9})\.\d{1,9}$/);
    fc.assert(
      fc.property(fc.array(text, { minLength: 20 }), (texts) => {
        expect(parse(`[${texts}]`, new library.ValueJsonHandler())).toEqual(texts.map(Number));
      }),
    );
  });

  it('the size of a match is refused at the same place, however it is cut', () => {
    fc.assert(
      fc.property(jsonText, jsonPath, fc.nat(99), chunkSizes, (text, path, maxMatchSize, sizes) => {
        const options = { maxMatchSize, numbers: 'number' };
        const expected = matchesOf(utf8(text), path.text, options);
        expect(matchesOf(cut(utf8(text), sizes), path.text, options)).toEqual(expected);
      }),
      { numRuns: 300 },
    );
  });
});

it('the writers lay out and escape as JSON.stringify does', async () => {
  const isWrittenAlike = (value) => !Object.is(value, -0) && !(Math.abs(value) >= 2 ** 53);
  const value = fc
    .jsonValue({ stringUnit: 'binary' })
    .filter((root) =>
      [...nodesOf(root)].every(
        (node) => typeof node.value !== 'number' || isWrittenAlike(node.value),
      ),
    );
  await fc.assert(
    fc.asyncProperty(value, fc.constantFrom(undefined, 0, 2, 30, '\t'), async (root, indent) => {
      const expected = JSON.stringify(root, null, indent);
      expect(stringify(root, { indent })).toBe(expected);
      expect(await textOf(stringifyStream(root, { indent }))).toBe(expected);
      expect(parse(JSON.stringify(root), new library.TextJsonHandler({ indent }))).toBe(expected);
    }),
  );
});

describe('for damaged input', () => {
  const properties = propertiesOf(library, (check) => withPlainLexer(() => check(library)));
  it.each(Object.keys(properties))('%s', (name) => fc.assert(properties[name], { numRuns: 400 }));
});
