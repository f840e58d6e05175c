// Each shortcut of the tape is held to the events, which take none of them, and must have run.
import * as library from '@x/json-handler';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { chunkSizes, cut, jsonPath, jsonText } from '../../fuzz/inputs.js';
import { condition, denseValue, queryPath } from '../../fuzz/queries.js';
import { matchesOf, plainMatchesOf } from '../support/outcomes.js';
import { workOf } from '../support/work.js';

/** Compares the two ways, and returns how much of some work the tape's way did. */
function workWhileAgreeing(work, input, paths, options) {
  const { result, count } = workOf(() => matchesOf(input, paths, options));
  expect(result).toEqual(plainMatchesOf(input, paths, options));
  return count(work);
}

it('builds matches without events, in one batch or from pieces', () => {
  const options = fc.record({
    numbers: fc.constantFrom('auto', 'number', library.rawNumber, Number),
    allowNonFinite: fc.boolean(),
  });
  const path = fc.constantFrom('$', '$.*', '$.*.*', "$['a',0]");
  fc.assert(
    fc.property(jsonText, path, chunkSizes, options, (text, path, sizes, options) => {
      for (const input of [text, [...cut(text, sizes)]]) {
        expect(workWhileAgreeing('emit events', input, path, options)).toBe(0);
      }
    }),
  );
});

it('gives the matches before a number that the function refuses', () => {
  const numbers = (text) => library.parseValue(text === '3' ? '' : text);
  const { kept, error } = matchesOf('[1, [2], [2, 3], 4]', '$[*]', { numbers });
  expect([kept.map(({ value }) => value), error.code]).toEqual([[1, [2]], 'empty']);
});

it('carries long integers and NaN through JSON.parse', () => {
  const wide = fc.oneof(
    fc.stringMatching(/^-?[1-9]\d{15,27}$/),
    fc.constantFrom('NaN', '-Infinity', '1e300'),
  );
  const wides = fc.array(wide, { minLength: 1 });
  fc.assert(
    fc.property(wides, fc.constantFrom('auto', 'number', String), (list, numbers) => {
      const [text, options] = [
        `{"b": [${list}], "1": ${list[0]}}`,
        { numbers, allowNonFinite: true },
      ];
      const standIns = workWhileAgreeing('stand in for a number', text, '$', options);
      expect(standIns).toBe(list.length + 1);
    }),
  );
});

it('carries more of them than a window has room for', () => {
  const values = library.parseValue(`[${Array(40_000).fill('NaN')}]`, { allowNonFinite: true });
  expect([values.length, values.every(Number.isNaN)]).toEqual([40_000, true]);
  const text = `[${Array(32_700).fill(7)}]`;
  expect(`[${library.parseValue(text, { numbers: String })}]`).toBe(text);
});

it('tells names by their bytes, and passes most without a look', () => {
  const names = fc.uniqueArray(fc.stringMatching(/^[ab]{1,3}é?$/), { minLength: 1 });
  fc.assert(
    fc.property(names, ([wanted, ...others]) => {
      const all = [...others, 'other', wanted, 'another'];
      const text = JSON.stringify({ x: Object.fromEntries(all.map((name) => [name, [name]])) });
      const path = `$.x.${wanted}`;
      const looks = workWhileAgreeing('look at a name', text, path);
      expect(looks).toBeLessThanOrEqual(others.length + 2);
      // Just the two names in the match's path are made.
      expect(workWhileAgreeing('decode a token', text, path)).toBe(2);
    }),
  );
});

it('leaps over the elements and containers that no path reaches', () => {
  fc.assert(
    fc.property(fc.array(denseValue, { minLength: 4 }), fc.nat(2), (values, index) => {
      const [text, path] = [JSON.stringify(values), `$[${index}]`];
      const steps = workWhileAgreeing('step to an element', text, path);
      expect(steps).toBeLessThanOrEqual(index + 2);
    }),
  );
});

it('decides in the window whatever is whole there', () => {
  const filter = fc.oneof(
    condition.map((text) => `?${text}`),
    fc.constantFrom('-1', '1:-1'),
  );
  fc.assert(
    fc.property(denseValue, filter, jsonPath, (value, selector, { text: rest }) => {
      const [text, path] = [JSON.stringify(value), `$[${selector}]${rest.slice(1)}`];
      expect(workWhileAgreeing('hold text', text, path)).toBe(0);
    }),
  );
});

it('compares plain strings and short numbers without making them', () => {
  const string = fc.stringMatching(/^"[ab地😀\uffff]{0,3}"$/u);
  const number = fc.stringMatching(/^-?[0-2](\.[015]{1,12})?$/);
  const operator = fc.constantFrom('==', '!=', '<', '>=');
  const scalar = fc.oneof(string, number);
  fc.assert(
    fc.property(fc.array(scalar), operator, scalar, (values, sign, literal) => {
      const text = `[${values.map((value) => `{"k": "ab", "v": ${value}, "w": 0}`)}]`;
      const path = `$[?@.v ${sign} ${literal} && search(@.k, 'b')]`;
      expect(workWhileAgreeing('make a text for a filter', text, path)).toBe(0);
    }),
  );
});

it('compiles a short path once, and its runs do not disturb each other', () => {
  fc.assert(
    fc.property(queryPath, denseValue, denseValue, (path, first, second) => {
      fc.pre(path.length <= 200);
      const texts = [first, second].map((value) => JSON.stringify(value));
      const expected = texts.map((text) => [...library.selectSync(text, [path])]);
      const running = library.selectSync(cut(texts[0], [3]), path);
      const { value, done } = running.next();
      const { result, count } = workOf(() => [...library.selectSync(texts[1], path)]);
      expect([result, count('compile a path')]).toEqual([expected[1], 0]);
      expect(done ? [] : [value, ...running]).toEqual(expected[0]);
    }),
  );
});
