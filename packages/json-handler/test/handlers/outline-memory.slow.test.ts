import { expect, it } from 'vitest';
import { OutlineJsonHandler, parse } from '@x/json-handler';

function* joined(start, count, pieceOf, end) {
  yield start;
  for (let n = 0; n < count; n++) yield pieceOf(n);
  yield end;
}

const members = (count, memberOf) => joined('{', count, (n) => `${memberOf(n)},`, '"last":0}');
const fields = (n, memberOf) =>
  `"part${n}":{${Array.from({ length: 95 }, (_, k) => memberOf(`n${n}k${k}`, k)).join()}}`;

function usedHeap() {
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

it.each([
  ['many names', () => members(500_000, (n) => `"user${n}":{"post${n}":1}`)],
  [
    'as many long names as it keeps',
    () => members(99, (n) => fields(n, (name, k) => `"${name.padEnd(980, 'ж')}":${k % 2 || true}`)),
  ],
  [
    'examples cut from long strings',
    () => members(40, (n) => fields(n, (name) => `"${name}":"${name.padEnd(30_000, 'x')}"`)),
  ],
  [
    'deep nesting',
    () => joined('', 2, (n) => (n ? '}' : '{"a":').repeat(500_000).replace(/^}/, '1}'), ''),
  ],
])('an outline of %s holds under 50 MB', (_kind, generate) => {
  const before = usedHeap();
  const handler = new OutlineJsonHandler();
  const rows = parse(generate(), handler, { maxDepth: Infinity });
  expect(usedHeap() - before).toBeLessThan(50e6);
  expect(handler.getResult()).toHaveLength(rows.length);
  expect(rows.length).toBeLessThanOrEqual(10_000);
});
