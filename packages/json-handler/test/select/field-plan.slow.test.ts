// The lexer finds the fields of whole records. That is held to the walk, which `selectMatches` takes.
import { select, selectMatches, selectText } from '@x/json-handler';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { cut } from '../../fuzz/inputs.js';
import { condition, denseValue, fieldPaths } from '../../fuzz/queries.js';
import { describeEachLexer } from '../support/lexers.js';
import { collect } from '../support/outcomes.js';
import { workOf } from '../support/work.js';

async function outcomeOf(results, pick = (result) => result) {
  const kept = [];
  try {
    for await (const result of results) kept.push(pick(result));
    return { kept };
  } catch ({ message }) {
    return { kept, message };
  }
}

const walked = (...query) => outcomeOf(selectMatches(...query), ({ value }) => value);

/** Some have a repeated or an escaped name, an escape in a value, or a number that needs care. */
const record = fc
  .tuple(
    denseValue,
    fc.constantFrom('"ab":', '"ab":', '"a":', '"\\u0061" :'),
    fc.constantFrom(...Array(6).fill('10'), '12345678901234567890', '"\\u000b\\/"', '1e999'),
  )
  .map(([value, ab, ten]) =>
    JSON.stringify(value)
      .replaceAll('"ab":', ab)
      .replace(/\b10\b/, ten),
  );

/** No one of these lies in another, so they have a plan. */
const apart = fc
  .shuffledSubarray(['@.a', '@.b.a', '@.b[1]', '@.ab', '@.é[0].b', '@[0]', '@[2].a'])
  .map((paths) => Object.fromEntries(paths.map((path) => [path, path])));

describeEachLexer('picking fields', () => {
  it('gives what the walk gives, as values and as text', async () => {
    let picked = 0;
    const layout = fc.constantFrom(
      { join: (records) => records.join('\r\n'), paths: '$', documents: 'lines' },
      { join: (records) => `[${records}]`, paths: '$[*]' },
      { join: (records) => `[${records},?`, paths: ['$[1:]', '$[0].a'] },
    );
    const query = fc.record(
      {
        fields: fc.oneof(fieldPaths, apart, apart),
        where: fc.option(condition, { freq: 2, nil: undefined }),
      },
      { requiredKeys: ['fields'] },
    );
    const records = fc.array(record, { maxLength: 12, size: 'max' });
    const size = fc.integer({ min: 20, max: 900 });
    await fc.assert(
      fc.asyncProperty(records, layout, query, size, async (texts, layout, query, size) => {
        const { join, paths, documents } = layout;
        const chunks = [...cut(join(texts), [size])];
        const options = { ...query, documents };
        const { result, count } = await workOf(() => outcomeOf(select(chunks, paths, options)));
        expect(result).toStrictEqual(await walked(chunks, paths, options));
        // No record is whole in chunks of one character.
        expect(await outcomeOf(selectText(chunks, paths, options))).toEqual(
          await outcomeOf(selectText(cut(join(texts), [1]), paths, options)),
        );
        picked += count('pick a record');
      }),
      { numRuns: 150 },
    );
    expect(picked).toBeGreaterThan(100);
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
