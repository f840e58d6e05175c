// Small inputs that could take far more memory or time than their size.
import {
  KEEP,
  parse,
  ReplaceJsonHandler,
  select,
  SelectJsonHandler,
  selectMatches,
  selectSync,
  selectText,
  TextJsonHandler,
  transform,
} from '@x/json-handler';
import { growthSince, retainedBytes } from '@x/testkit';
import { describe, expect, it } from 'vitest';
import { chunked, collect, textOf, utf8 } from '../support/outcomes.js';
import { workOf } from '../support/work.js';

/** How much is held when the first result has come. */
async function heldAtFirst(results, limit) {
  const before = retainedBytes();
  await results.next();
  const growth = await growthSince(before, limit);
  await results.return();
  return growth;
}

it.each([
  ['in the window', '$[*]'],
  ['held back', '$[-9000:]'],
])('transform pauses while its output waits, for values %s', async (_, path) => {
  const text = JSON.stringify(Array.from({ length: 12_000 }, (_, id) => id));
  let calls = 0;
  const pieces = transform(text, { [path]: () => (calls++, 'x'.repeat(30_000)) });
  while (calls === 0) await pieces.next();
  expect(calls).toBeLessThan(100);
  let length = 0;
  for await (const piece of pieces) length += piece.length;
  expect(length).toBeGreaterThan((calls - 100) * 30_000);
  expect(calls).toBe(path === '$[*]' ? 12_000 : 9000);
});

describe('50,000 matches at a depth of 999', () => {
  const text = `${'['.repeat(999)}${Array(50_000).fill(1)}${']'.repeat(999)}`;
  const schema = { '~standard': { version: 1, validate: (value) => ({ value }) } };

  it.each([
    ['selectMatches', () => selectMatches(text, '$..*')],
    ['a schema', () => select(text, '$..*', { schema })],
    ['fields', () => selectMatches(text, '$..*', { fields: { a: '@.a' } })],
    ['selectText', () => selectText(text, '$..*')],
  ])('share their paths while they wait, with %s', async (_, start) => {
    expect(await heldAtFirst(start(), 3e7)).toBeLessThan(3e7);
  });

  it('share them in a handler that takes events', () => {
    const before = retainedBytes();
    let growth;
    class Subclass extends SelectJsonHandler {}
    parse(text, new Subclass('$..*', () => (growth ??= retainedBytes() - before)));
    expect(growth).toBeLessThan(3e7);
  });

  it('share them under a function rule', async () => {
    const before = retainedBytes();
    let most = 0;
    let calls = 0;
    const rule = (value) => {
      if (typeof value === 'number' && calls++ % 20_000 === 0)
        most = Math.max(most, retainedBytes() - before);
      return KEEP;
    };
    expect(await textOf(transform(text, { '$..*': rule }))).toBe(text);
    expect(parse(text, new ReplaceJsonHandler(new TextJsonHandler(), { '$..*': rule }))).toBe(text);
    expect(most).toBeLessThan(6e7);
  });
});

describe('the work at depth', () => {
  const nestedIn = (depth) =>
    `${'{"a":'.repeat(depth)}[${Array(9000).fill('{"b":1}')}]${'}'.repeat(depth)}`;

  it('does not grow for a filter that descends', () => {
    const listsAt = (depth) =>
      workOf(() => [...selectSync(nestedIn(depth), '$..[?@..q]')]).count('list children');
    expect(listsAt(900)).toBeLessThan(listsAt(9) * 1.5);
  });

  it('does not grow for a rule that keeps its value', async () => {
    const parsedAt = async (depth) => {
      const rules = { '$..a': () => KEEP };
      const { count } = await workOf(() =>
        collect(transform(chunked(nestedIn(depth), 9999), rules)),
      );
      return count('read a window');
    };
    expect(await parsedAt(900)).toBeLessThan((await parsedAt(130)) * 1.5);
  });

  it('shows no function, and no output, what another has changed inside 128 kept values', async () => {
    const text = `${'{"n":0,"a":'.repeat(129)}{"n":0}${'}'.repeat(129)}`;
    const change = (value, path) => {
      if (value.a) value.a.n = 1;
      return path.length < 129 ? KEEP : value;
    };
    expect((await collect(transform(text, { '$..a': change }))).join('')).toBe(text);
  });

  it('leaves each function the value at its path, repeated names too', async () => {
    const level = '{"a":[1],"b":{"a":2},"a":';
    const text = `[${Array(2).fill(`${level.repeat(140)}"${'x'.repeat(70_000)}"${'}'.repeat(140)}`)}]`;
    const expected = [...selectSync(text, '$..a')].map((value) => JSON.stringify(value).length);
    const lengths = [];
    const rules = { '$..a': (value) => (lengths.push(JSON.stringify(value).length), KEEP) };
    expect(await textOf(transform(text, rules))).toBe(text);
    expect(parse(text, new ReplaceJsonHandler(new TextJsonHandler(), rules))).toBe(text);
    expect(lengths).toEqual([...expected, ...expected]);
  });
});

it('a text that is kept holds on to little else', async () => {
  function* chunks() {
    for (let n = 0; n < 300; n++) {
      const pad =
        n % 2 ? `"${'x'.repeat(60_000)}"\n` : '"some padding of some length"\n'.repeat(2000);
      yield utf8(`{"keep": "a string of some length ${n}"}\n${pad}`);
    }
  }
  const kept = [];
  const before = retainedBytes();
  for await (const text of selectText(chunks(), '$', { documents: 'lines' })) {
    if (text.startsWith('{')) kept.push(text);
  }
  expect(await growthSince(before, 3e6)).toBeLessThan(3e6);
  expect(kept).toHaveLength(300);
});
