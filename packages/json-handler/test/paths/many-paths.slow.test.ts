import { JsonParser, SelectJsonHandler } from '@x/json-handler';
import { growthSince, retainedBytes } from '@x/testkit';
import { expect, it } from 'vitest';

const numbers = Array.from({ length: 4000 }, (_, n) => n);

/** Counts the matches, and the memory that is held just before the end of the input. */
async function run(paths, text) {
  const limit = 30e6;
  const before = retainedBytes();
  let count = 0;
  const parser = new JsonParser(new SelectJsonHandler(paths, () => count++));
  parser.write(text);
  expect(await growthSince(before, limit)).toBeLessThan(limit);
  parser.end();
  return count;
}

it.each([
  ['indexes', (n) => `$[${n}]`],
  ['indexes at any depth', (n) => `$..[${n}]`],
  ['negative indexes', (n) => `$[${-n - 1}]`],
])('holds little memory for 4,000 %s', async (_kind, pathOf) => {
  expect(await run(numbers.map(pathOf), `[${numbers}]`)).toBe(4000);
});

it('forgets states when the data leads to a new one each time', async () => {
  const bits = numbers.slice(0, 14);
  const records = Array.from({ length: 2 ** 14 }, (_, n) => bits.map((bit) => (n >> bit) & 1));
  const paths = bits.map((bit) => `$[?@[${bit}] == 1][${bit}]`);
  expect(await run(paths, JSON.stringify(records))).toBe(14 * 2 ** 13);
});
