// Paths with filters and negative indexes, the options of a query, and what must hold for them.
import { deepStrictEqual, ok } from 'node:assert';
import fc from 'fast-check';
import { chunkSizes, cut, damaged, jsonText } from './inputs.js';
import { matchesOf, outcomeOf, plainMatchesOf } from './properties.js';

const NAMES = ['a', 'b', 'ab', 'é'];
const STRINGS = ['', 'a', 'ab', 'b', 'aab', 'é', '\n', '地'];
const PATTERNS = ['a', 'a*b?', '.', '[a-b]+', '[^a]', '(a|b){2}', '\\\\p{Ll}.*', ''];

const name = fc.constantFrom(...NAMES);
const index = fc.integer({ min: -3, max: 2 });
const bound = fc.oneof(fc.constant(''), fc.integer({ min: -4, max: 4 }));
const scalar = fc.constantFrom(0, 1, 2, -1, 1.5, 10, true, false, null, ...STRINGS);
const literal = scalar.map((value) => JSON.stringify(value));
const text = (template, ...parts) =>
  fc.tuple(...parts).map((values) => String.raw(template, ...values));
const joined = (part, limits) => fc.array(part, limits).map((parts) => parts.join(''));

/** Small values with few names and scalars, so that filters often have something to find. */
export const denseValue = fc.letrec((tie) => ({
  value: fc.oneof({ maxDepth: 3, depthSize: 'large' }, scalar, tie('container'), tie('container')),
  container: fc.oneof(
    fc.array(tie('value'), { maxLength: 5 }),
    fc.dictionary(name, tie('value'), { noNullPrototype: true }),
  ),
})).container;

const singular = text`@${joined(fc.oneof(text`.${name}`, text`[${index}]`), { maxLength: 2 })}`;

export const { condition, path: queryPath } = fc.letrec((tie) => {
  const slice = text`${bound}:${bound}:${fc.constantFrom('', '', 0, 1, 2)}`;
  const plain = fc.oneof(fc.constant('*'), text`'${name}'`, index, slice);
  const selector = fc.oneof({ maxDepth: 2 }, plain, text`?${tie('condition')}`);
  // A filter comes last, because json-p3 misreads a comma after one within a function's arguments.
  const selectors = fc.oneof(selector, selector, text`${plain},${selector}`);
  const segment = text`${fc.constantFrom('', '', '..')}[${selectors}]`;
  const query = text`@${joined(segment, { maxLength: 2 })}`;
  const operand = fc.oneof(
    { weight: 4, arbitrary: singular },
    literal,
    text`length(${singular})`,
    text`${fc.constantFrom('count', 'value')}(${query})`,
  );
  const operator = fc.constantFrom('==', '!=', '<', '<=', '>', '>=');
  return {
    condition: fc.oneof(
      { maxDepth: 2 },
      { weight: 3, arbitrary: text`${singular} ${operator} ${literal}` },
      { weight: 2, arbitrary: text`${operand} ${operator} ${operand}` },
      text`${fc.constantFrom('', '!')}${query}`,
      text`${fc.constantFrom('match', 'search')}(${singular}, '${fc.constantFrom(...PATTERNS)}')`,
      text`${tie('condition')} ${fc.constantFrom('&&', '||')} !(${tie('condition')})`,
    ),
    path: text`$${joined(segment, { minLength: 1, maxLength: 3 })}`,
  };
});

export const fieldPaths = fc.dictionary(fc.constantFrom('x', 'y', 'z'), singular);

const queryOptions = fc.record(
  {
    where: condition,
    fields: fieldPaths,
    required: fc.boolean(),
    locations: fc.boolean(),
    numbers: fc.constantFrom('number', String),
    duplicateNames: fc.constantFrom('last', 'first', 'error'),
  },
  { requiredKeys: [] },
);

/** With `ab` spelled as `a`, some objects have that name twice. */
const denseText = fc
  .tuple(denseValue, fc.constantFrom(0, 1), fc.constantFrom('"ab":', '"a":', '"\\u0061":'))
  .map(([value, indent, ab]) => JSON.stringify(value, null, indent).replaceAll('"ab":', ab));
const documents = fc
  .array(fc.oneof(denseText, denseText, jsonText), { minLength: 1, maxLength: 3 })
  .map((texts) => texts.join('\n'));
const someDamaged = fc.oneof(
  documents.map((text) => Buffer.from(text)),
  damaged(documents),
);
const paths = fc.array(fc.oneof({ weight: 6, arbitrary: queryPath }, fc.constant('$')), {
  minLength: 1,
  maxLength: 2,
});

/** Runs a query in a `SelectJsonHandler`. A subclass of that is driven by events. */
function answerOf(library, input, paths, query, settings, usesEvents = false) {
  const Handler = usesEvents
    ? class extends library.SelectJsonHandler {}
    : library.SelectJsonHandler;
  const options = { documents: 'many', ...settings };
  return outcomeOf(library, (keep) =>
    library.parse(input, new Handler(paths, keep, query), options),
  );
}

export const queryPropertiesOf = (library, withOtherLexer) => ({
  'a query gives the same from the tape, from held text and from events': fc.property(
    someDamaged,
    paths,
    queryOptions,
    chunkSizes,
    (bytes, paths, query, sizes) => {
      const found = answerOf(library, bytes, paths, query);
      deepStrictEqual(answerOf(library, cut(bytes, sizes), paths, query), found);
      withOtherLexer((other) => deepStrictEqual(answerOf(other, bytes, paths, query), found));
      const plain = answerOf(library, cut(bytes, sizes), paths, query, {}, true);
      deepStrictEqual(plain, found);
    },
  ),

  'what is held passes maxMatchSize at the same byte, wherever the chunks are cut': fc.property(
    documents,
    paths,
    chunkSizes,
    fc.nat(60),
    (text, paths, sizes, maxMatchSize) => {
      const query = { maxMatchSize, locations: true, numbers: 'number' };
      const found = answerOf(library, text, paths, query);
      deepStrictEqual(answerOf(library, cut(text, sizes), paths, query), found);
    },
  ),

  'a path with filters is read, or refused with a JsonPathError': fc.property(
    damaged(queryPath),
    denseText,
    (bytes, text) => {
      const found = matchesOf(library, text, bytes.toString());
      ok(found.error === undefined || found.error.name === 'JsonPathError');
      deepStrictEqual(plainMatchesOf(library, text, bytes.toString()), found);
    },
  ),
});
