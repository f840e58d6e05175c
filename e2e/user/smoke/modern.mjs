// Needs the native iterator helpers and `using`.
import assert from 'node:assert/strict';
import { ListSequence } from '@x/collections';
import { CountUpIterator } from '@x/iterators';
import { iter, map } from '@x/itertools';
import { aiter } from '@x/itertools/async';
import { select } from '@x/json-handler';

assert.deepEqual(new CountUpIterator(1, 9).drop(1).take(2).toArray(), [2, 3]);
assert.deepEqual(new ListSequence([1])[Symbol.iterator]().map(String).toArray(), ['1']);
assert.ok(iter([]) instanceof Iterator);

let closed = 0;
const endless = (value) => ({
  next: () => ({ value, done: false }),
  return: () => (closed++, { done: true }),
  [Symbol.iterator]() {
    return this;
  },
});
{
  using mapped = map(endless(1), String);
  using fluent = iter(endless(1));
  await using twin = aiter(endless(1));
  await using matches = select(endless('[1] '), '$[0]', { documents: 'many' });
  const results = [mapped.next(), fluent.next(), await twin.next(), await matches.next()];
  assert.deepEqual(
    results.map(({ value }) => value),
    ['1', 1, 1, 1],
  );
}
console.log(`${closed} closed`);
