// The lexer finds the fields of whole records. That is held to the walk, which `selectMatches` takes.
import { select, selectMatches, selectText } from '@x/json-handler';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { outcomeOf, recordPropertiesOf } from '../../fuzz/records.js';
import { describeEachLexer } from '../support/lexers.js';
import { collect } from '../support/outcomes.js';
import { workOf } from '../support/work.js';

const walked = (...query) => outcomeOf(selectMatches(...query), ({ value }) => value);
const [[, picking], ...others] = Object.entries(
  recordPropertiesOf({ select, selectMatches, selectText }),
);

describeEachLexer('reading records', () => {
  it('picks the fields that the walk finds, as values and as text', async () => {
    const { count } = await workOf(() => fc.assert(picking, { numRuns: 100 }));
    expect(count('pick a record')).toBeGreaterThan(100);
  });

  it.each(others)('%s', (_name, property) => fc.assert(property, { numRuns: 40 }));

  it('decodes a string that a field repeats only once, however short', async () => {
    const values = ['a', 'ab', 'é', '', 'a longer one than is cut from a text', 'b\n'];
    const records = Array.from({ length: 600 }, (_, n) => ({ a: values[n % 6], b: `n${n}` }));
    const options = { fields: { a: '@.a', b: '@.b' } };
    const { result, count } = await workOf(() =>
      collect(select(JSON.stringify(records), '$[*]', options)),
    );
    expect(result).toEqual(records);
    expect(count('parse a batched value')).toBeGreaterThanOrEqual(values.length);
    expect(count('parse a batched value')).toBeLessThan(values.length * 2);
  });

  it('takes more records than its rows have room for, and long ones', async () => {
    const names = Array.from({ length: 30 }, (_, n) => `n${n}`);
    const fields = Object.fromEntries(names.map((name) => [name.repeat(50), `@.${name}`]));
    const long = Object.fromEntries(names.map((name) => [name, Array(900).fill(1)]));
    const text = `${'{}\n{"n7":7}\n'.repeat(2000)}${`${JSON.stringify(long)}\n`.repeat(9)}`;
    const options = { fields, documents: 'lines' } as const;
    const { kept } = await walked(text, '$', options);
    const { result, count } = await workOf(() => collect(select(text, '$', options)));
    expect(count('pick a record')).toBeGreaterThan(3900);
    expect(JSON.stringify(result)).toBe(JSON.stringify(kept));
    expect(`[${await collect(selectText(text, '$', options))}]`).toBe(JSON.stringify(kept));
  });
});

it('makes a field of a name that objects inherit', async () => {
  const fields = JSON.parse('{"__proto__": "@.a"}');
  expect(JSON.stringify(await collect(select('{"a":{}}', '$', { fields })))).toBe(
    '[{"__proto__":{}}]',
  );
});
