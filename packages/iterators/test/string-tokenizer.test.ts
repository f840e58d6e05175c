import { NoSuchElementError, StringTokenizer, StringTokenizerIterator } from '@x/iterators';
import fc from 'fast-check';
import { expect, it } from 'vitest';

const text = fc.string({ unit: fc.constantFrom('a', 'b', ',', ' ', '😀', '😁') });

it('splits as a regular expression does', () => {
  fc.assert(
    fc.property(text, text, fc.boolean(), (input, delimiters, returnDelimiters) => {
      const pattern = `[^${delimiters}]+${returnDelimiters ? `|[${delimiters}]` : ''}`;
      const expected = input.match(new RegExp(pattern, 'gu')) ?? [];
      const tokenizer = new StringTokenizer(input, delimiters, returnDelimiters);
      expect(tokenizer.countTokens()).toBe(expected.length);
      expect([...new StringTokenizerIterator(tokenizer)]).toEqual(expected);
      expect(tokenizer.countTokens()).toBe(0);
      expect(() => tokenizer.nextToken()).toThrow(NoSuchElementError);
    }),
  );
});

it('splits at white space by default', () => {
  expect([...new StringTokenizerIterator(new StringTokenizer('a b\tc\r\nd\fe'))]).toEqual([
    ...'abcde',
  ]);
});
