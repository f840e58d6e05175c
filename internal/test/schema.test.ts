import { isStandardSchema, showIssues } from '#internal/schema';
import { expect, it } from 'vitest';

it('knows a schema by its standard member, whether it is an object or a function', () => {
  const standard = { '~standard': { version: 1, validate: (value) => ({ value }) } };
  expect([standard, Object.assign(() => {}, standard)].map(isStandardSchema)).toEqual([true, true]);
  expect([null, undefined, 1, () => {}, { '~standard': {} }].some(isStandardSchema)).toBe(false);
});

it.each([
  [undefined, 'Bad'],
  [[], 'Bad'],
  [['lines', 0, 'price'], 'lines[0].price: Bad'],
  [[{ key: 0 }, { key: 'unit price' }], '[0]["unit price"]: Bad'],
  [[Symbol('id'), { key: null }], '[Symbol(id)][null]: Bad'],
])('shows an issue at %o', (path, text) => {
  expect(showIssues([{ message: 'Bad', path }])).toBe(text);
});

it('keeps many, long or multi-line issues to one short line', () => {
  const many = Array.from({ length: 1000 }, (_, index) => ({ message: `${index}` }));
  expect(showIssues(many)).toBe('0; 1; 2; 3; 4; and 995 more');
  expect(showIssues([{ message: 'a'.repeat(1e4) }])).toBe(`${'a'.repeat(200)}...`);
  expect(showIssues([{ message: 'é\r\n  😀\u001b[0m' }])).toBe('é 😀 [0m');
  expect(showIssues([])).toBe('no reason given');
});
