import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { JsonPathError, selectSync } from '@x/json-handler';
import { describeWithPublicData } from '@x/testkit';
import { expect, it } from 'vitest';
import { chunked, errorOf, matchesOf, plainMatchesOf, utf8 } from '../support/outcomes.js';

/** The normalized path of RFC 9535, section 2.7. */
function normalized(keys) {
  const escape = (name) =>
    JSON.stringify(name).slice(1, -1).replaceAll('\\"', '"').replaceAll("'", "\\'");
  return `$${keys.map((key) => (typeof key === 'number' ? `[${key}]` : `['${escape(key)}']`)).join('')}`;
}

const withoutStrings = (selector) => selector.replaceAll(/'(\\.|[^'])*'|"(\\.|[^"])*"/g, '');

describeWithPublicData('jsonpath-cts', 'the JSONPath compliance suite', (folder) => {
  const { tests } = JSON.parse(readFileSync(join(folder, 'cts.json'), 'utf8'));
  const invalid = tests.filter((test) => test.invalid_selector);
  const valid = tests.filter((test) => !test.invalid_selector);
  // These have `$` inside a filter, or a negative step.
  const cannotStream = ({ selector }) => /\?[^]*\$|:[^:,\]]*:\s*-/.test(withoutStrings(selector));
  const streamable = valid.filter((test) => !cannotStream(test));

  it('is complete', () => {
    expect(invalid).toHaveLength(247);
    expect(streamable.length).toBe(428);
  });

  it.each(invalid)('refuses $name', ({ selector }) => {
    const error = errorOf(() => selectSync('0', selector));
    expect(error).toBeInstanceOf(JsonPathError);
    expect(error.code).toBe('invalid');
  });

  it.each(valid.filter(cannotStream))('does not support $name', ({ selector }) => {
    expect(errorOf(() => selectSync('0', selector)).code).toBe('unsupported');
  });

  it.each(streamable)('answers $name', (test) => {
    const text = JSON.stringify(test.document);
    const values = test.result ?? test.results[0];
    const paths = test.result_paths ?? test.results_paths[0];
    const expected = new Map(paths.map((path, index) => [path, values[index]]));
    const { kept: matches } = matchesOf(text, test.selector);
    expect(matches).toHaveLength(expected.size);
    expect(new Map(matches.map(({ path, value }) => [normalized(path), value]))).toEqual(expected);
    expect(matchesOf(chunked(utf8(text), 1), test.selector)).toEqual({ kept: matches });
    expect(plainMatchesOf(text, test.selector)).toEqual({ kept: matches });
  });
});
