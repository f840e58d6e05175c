import * as x from '@x/collections';
import fc from 'fast-check';
import { inspect } from 'node:util';
import { expect, it } from 'vitest';

function expectAsInspected(values) {
  const sequence = new x.ListSequence(values);
  expect(`${sequence}`).toBe(inspect(sequence, { breakLength: Infinity, compact: true }));
}

it('writes any data as the console does', () => {
  const text = fc.string({ unit: fc.constantFrom(...'a1_$\'"`{\\ \n\t\0\x7f\x9fé😀') });
  const kinds = {
    withBigInt: true,
    withDate: true,
    withMap: true,
    withNullPrototype: true,
    withSet: true,
    withTypedArray: true,
  };
  fc.assert(
    fc.property(
      fc.array(
        fc.anything({
          ...kinds,
          key: text,
          values: [text, fc.double(), fc.boolean()],
          maxDepth: 4,
          maxKeys: 3,
        }),
      ),
      expectAsInspected,
    ),
  );
});

it('writes instances, functions, other collections and long values as the console does', () => {
  class Item {
    name = 'tea';
  }
  const sink = new x.ListSequence(['secret']).asSink();
  expectAsInspected([new Item(), [[new Item()]], /a/g, Symbol('id'), isNaN, [() => {}], sink]);
  expectAsInspected([new x.ArrayStack([new x.ObjectSource(new x.ObjectSource(1))])]);
  expectAsInspected([
    {
      get total() {
        return expect.unreachable();
      },
    },
  ]);
  expectAsInspected(['a'.repeat(10_002), ...Array(100).keys()]);
});

it('marks a cycle, reads no more than it shows, and keeps an error to one line', () => {
  const sequence = new x.ListSequence();
  expect(String(sequence.append({ sequence }))).toBe(
    '<ref *1> ListSequence(1) [ { sequence: [Circular *1] } ]',
  );
  expect(String(new x.ArraySource({ length: 1e9 }))).toMatch(/, \.\.\. 999999900 more items \]$/);
  expect(String(new x.ObjectSource(new RangeError('far')))).toBe(
    'ObjectSource(1) [ [RangeError: far] ]',
  );
});
