import { selectSync } from '@x/json-handler';
import fc from 'fast-check';
import { expect, it } from 'vitest';

const passing = (name, pattern, texts) => [
  ...selectSync(JSON.stringify(texts), `$[?${name}(@, ${JSON.stringify(pattern)})]`),
];

const { pattern } = fc.letrec((tie) => {
  const single = fc.constantFrom(
    ...'a b é 😀 . [ab] [^a] [a-é] [-b] \\. \\n \\p{Lu} [\\P{L}a]'.split(' '),
  );
  const atom = fc.oneof(
    { maxDepth: 3 },
    single,
    tie('pattern').map((inner) => `(${inner})`),
  );
  const quantifier = fc.constantFrom('', '', '', '*', '+', '?', '{2}', '{0,2}', '{1,}');
  const piece = fc.oneof(
    { weight: 8, arbitrary: fc.tuple(atom, quantifier).map((parts) => parts.join('')) },
    fc.constantFrom('^', '$'),
  );
  const branch = fc.array(piece, { maxLength: 3 }).map((pieces) => pieces.join(''));
  return { pattern: fc.array(branch, { minLength: 1, maxLength: 2 }).map((all) => all.join('|')) };
});

it("matches what the runtime's regular expressions match", () => {
  const text = fc.string({ unit: fc.constantFrom(...'aaabbé😀.\nA-'), maxLength: 4 });
  fc.assert(
    fc.property(pattern, fc.array(text, { minLength: 10 }), (source, texts) => {
      const matching = (expression) => texts.filter((one) => RegExp(expression, 'u').test(one));
      expect(passing('match', source, texts)).toEqual(matching(`^(?:${source})$`));
      expect(passing('search', source, texts)).toEqual(matching(source));
    }),
    { numRuns: 300 },
  );
});

it.each(['\\d', '(', 'a)', '[]', '[b-a]', 'a**', 'a{2,1}', '(?:a)', 'a*?', '\\p{Foo}', '[a', '\\'])(
  'finds nothing with %s, which is no I-Regexp',
  (source) => expect(passing('search', source, ['', 'a', 'aa', 'b', '1', source])).toEqual([]),
);

// With backtracking, none of these would end.
it.each(['(a+)+b', '(a|aa)*b', '(.*a){30}b', 'a*a*a*a*a*a*b'])('reads %s in one pass', (source) => {
  const long = 'a'.repeat(50_000);
  expect(passing('search', source, [long, `${long}b`])).toEqual([`${long}b`]);
});

it('stays right when it has too many states to remember', () => {
  const text = Array.from({ length: 500 }, (_, n) => (n * 7919).toString(2)).join('');
  const texts = [`${text}1${'0'.repeat(12)}`, `${text}0${'1'.repeat(12)}`];
  expect(passing('match', '.*1.{12}', texts)).toEqual([texts[0]]);
});
