import { parse, SelectJsonHandler, selectSync } from '@x/json-handler';
import { describe, expect, it } from 'vitest';
import { workOf } from '../support/work.js';

class EventDriven extends SelectJsonHandler {}

const fromTape = (text, paths, options) => [...selectSync(text, paths, options)];

function fromEvents(text, paths, options) {
  const found = [];
  parse(text, new EventDriven(paths, ({ value }) => found.push(value), options));
  return found;
}

describe.each([
  ['the tape', fromTape],
  ['events', fromEvents],
])('records that wait for one around them, from %s', (_, run) => {
  const tooLarge = expect.objectContaining({ code: 'max-match-size' });
  const fields = { id: '@.id' };
  const listOf = (count, item) => JSON.stringify(Array(count).fill(item));

  it.each([
    ['many without values', 200, {}, 1000],
    ['a few with long strings', 5, { id: 'x'.repeat(300) }, 1000],
    ['a few with long arrays', 5, { id: Array(150).fill(1) }, 1000],
    ['a few that span windows', 3, { id: ['x'.repeat(70_000)] }, 150_000],
  ])('count against maxMatchSize together: %s', (_, count, item, maxMatchSize) => {
    const [text, options] = [listOf(count, item), { fields, maxMatchSize }];
    expect(() => run(text, ['$', '$[*]'], options)).toThrow(tooLarge);
    expect(run(text, '$[*]', options)).toHaveLength(count);
  });

  it('are counted afresh for each outer one, whose other parts do not count', () => {
    const text = listOf(100, { a: { id: 1, rest: 'x'.repeat(200), a: { id: 2 } } });
    const found = run(text, '$..a', { fields, maxMatchSize: 100 });
    expect(found).toEqual(
      Array(100)
        .fill([{ id: 1 }, { id: 2 }])
        .flat(),
    );
  });
});

describe('a filter inside another', () => {
  it('tests each element once, however many candidates lie around it', () => {
    const text = `${'{"a":'.repeat(20)}[${Array(50).fill(1).join()}]${'}'.repeat(20)}`;
    const { result, count } = workOf(() => fromTape(text, '$..[?@..[?@ > 1]]'));
    expect([result, count('compare a number')]).toEqual([[], 50]);
  });
});

describe('a required path that is not found', () => {
  it('shows the names of an object that comes after a long array', () => {
    const text = `${JSON.stringify(Array(200).fill(1))}\n{"c": 1}`;
    expect(() => fromTape(text, '$.b', { documents: 'lines', required: true })).toThrow(
      '$ has no "b"; it has "c"',
    );
  });
});
