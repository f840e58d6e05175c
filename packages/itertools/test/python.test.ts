import { execFileSync, spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import * as x from '@x/itertools';
import { describeWith } from '@x/testkit';
import fc from 'fast-check';
import { beforeAll, expect, it } from 'vitest';

const script = fileURLToPath(new URL('support/reference.py', import.meta.url));
const hasPython = spawnSync('python3', ['--version']).status === 0;

const numbers = (maxLength) => fc.array(fc.nat(9), { maxLength, size: 'max' });
const samples = fc.record({
  a: numbers(20),
  b: numbers(20),
  few: numbers(5),
  lists: fc.array(numbers(3), { maxLength: 4 }),
  n: fc.nat(5),
  m: fc.nat(12),
  size: fc.integer({ min: 1, max: 4 }),
  signed: fc.integer({ min: -4, max: 4 }),
  reverse: fc.boolean(),
});

const mod3 = (n) => n % 3;
const minus = (a, b) => a - b;
const KEY = 'lambda v: v % 3';

// Python expressions, each with its counterpart. `batched` came in 3.12, so a recipe stands in for it.
// prettier-ignore
const pairs = {
  'islice(count(n, signed), m)': ({ n, signed, m }) => x.take(x.count(n, signed), m),
  'range(m)': ({ m }) => x.range(m),
  'range(n, m - 6, signed)': ({ n, m, signed }) => x.range(n, m - 6, signed),
  'repeat(a, n)': ({ a, n }) => x.repeat(a, n),
  'islice(cycle(few), m)': ({ few, m }) => x.take(x.cycle(few), m),
  [`map(${KEY}, a)`]: ({ a }) => x.map(a, mod3),
  'starmap(operator.sub, zip(a, b))': ({ a, b }) => x.starMap(x.zip(a, b), minus),
  'chain.from_iterable(lists)': ({ lists }) => x.flatten(lists),
  'enumerate(a, signed)': ({ a, signed }) => x.enumerate(a, signed),
  'accumulate(a)': ({ a }) => x.accumulate(a),
  'accumulate(map(str, a))': ({ a }) => x.accumulate(a.map(String)),
  'accumulate(a, initial=n)': ({ a, n }) => x.accumulate(a, undefined, n),
  'accumulate(a, operator.sub, initial=n)': ({ a, n }) => x.accumulate(a, minus, n),
  [`filter(${KEY}, a)`]: ({ a }) => x.filter(a, mod3),
  [`filterfalse(${KEY}, a)`]: ({ a }) => x.filterFalse(a, mod3),
  'compress(a, [v % 3 for v in b])': ({ a, b }) => x.compress(a, b.map(mod3)),
  [`takewhile(${KEY}, a)`]: ({ a }) => x.takeWhile(a, mod3),
  [`dropwhile(${KEY}, a)`]: ({ a }) => x.dropWhile(a, mod3),
  'islice(a, m)': ({ a, m }) => x.slice(a, m),
  'islice(a, n, m, size)': ({ a, n, m, size }) => x.slice(a, n, m, size),
  'islice(a, n, None, size)': ({ a, n, size }) => x.slice(a, n, undefined, size),
  'islice(a, n, None)': ({ a, n }) => x.drop(a, n),
  'chain(*lists)': ({ lists }) => x.chain(...lists),
  'zip(*lists)': ({ lists }) => x.zip(...lists),
  'zip(*lists, strict=True)': ({ lists }) => x.zipAll(lists, { strict: true }),
  'zip(*[iter(a)] * n)': ({ a, n }) => x.zipAll(x.repeat(a.values(), n)),
  'zip_longest(*lists, fillvalue=signed)': ({ lists, signed }) => x.zipLongest(...lists, { fill: signed }),
  'zip_longest(*[iter(a)] * n)': ({ a, n }) => x.zipLongest(...x.repeat(a.values(), n), { fill: null }),
  '[a[i:i + size] for i in range(0, len(a), size)]': ({ a, size }) => x.batched(a, size),
  '[a[i:i + size] for i in range(0, len(a) - size + 1, n + 1)]': ({ a, size, n }) => x.windows(a, size, n + 1),
  '[v for row in zip_longest(*lists) for v in row if v is not None]': ({ lists }) => x.roundRobin(...lists),
  'pairwise(a)': ({ a }) => x.pairwise(a),
  [`[(k, list(g)) for k, g in groupby(a, ${KEY})]`]: ({ a }) => x.groupBy(a, mod3),
  [`[(k, list(islice(g, n))) for k, g in groupby(a, ${KEY})]`]: ({ a, n }) => x.map(x.groupBy(a, mod3), ([key, group]) => [key, x.take(group, n)]),
  [`list(groupby(a, ${KEY}))`]: ({ a }) => x.list(x.groupBy(a, mod3)),
  '[k for k, _ in groupby(lists)]': ({ lists }) => x.dedupe(lists),
  'tee(a, n)': ({ a, n }) => x.tee(a, n),
  [`sorted(a, key=${KEY}, reverse=reverse)`]: ({ a, reverse }) => x.sorted(a, { key: mod3, reverse }),
  'sorted(lists)': ({ lists }) => x.sorted(lists),
  'reversed(a)': ({ a }) => x.reversed(a),
  [`heapq.nsmallest(m, a, key=${KEY})`]: ({ a, m }) => x.smallest(a, m, { key: mod3 }),
  [`heapq.nlargest(m, a, key=${KEY})`]: ({ a, m }) => x.largest(a, m, { key: mod3 }),
  [`heapq.merge(*[sorted(s, key=${KEY}, reverse=reverse) for s in [a, b, *lists]], key=${KEY}, reverse=reverse)`]: ({ a, b, lists, reverse }) => x.collate(...[a, b, ...lists].map((source) => x.sorted(source, { key: mod3, reverse })), { key: mod3, reverse }),
  'product(*lists)': ({ lists }) => x.product(...lists),
  'product(*lists[:2], repeat=n % 4)': ({ lists, n }) => x.productAll(lists.slice(0, 2), { repeat: n % 4 }),
  'product(*[iter(few)] * n)': ({ few, n }) => x.productAll(x.repeat(few.values(), n)),
  'permutations(few)': ({ few }) => x.permutations(few),
  'permutations(few, n)': ({ few, n }) => x.permutations(few, n),
  'combinations(few, n)': ({ few, n }) => x.combinations(few, n),
  'combinations_with_replacement(few, n)': ({ few, n }) => x.combinationsWithReplacement(few, n),
  '[c for r in range(len(few) + 1) for c in combinations(few, r)]': ({ few }) => x.powerset(few),
  'reduce(operator.sub, few)': ({ few }) => x.reduce(few, minus),
  'reduce(operator.sub, few, n)': ({ few, n }) => x.reduce(few, minus, n),
  '[all(few), any(few), sum(few), len(few)]': ({ few }) => [x.all(few), x.any(few), x.sum(few), x.size(few)],
  [`[f(few, key=${KEY}, default=None) for f in (min, max)]`]: ({ few }) => [x.min, x.max].map((f) => f(few, { key: mod3 }) ?? null),
};

const unfold = (value) =>
  typeof value === 'object' && value !== null ? Array.from(value, unfold) : value;

function outcome(action) {
  try {
    return unfold(action());
  } catch (error) {
    if (error instanceof TypeError || error instanceof RangeError) return 'error';
    throw error;
  }
}

describeWith('python3', hasPython, 'agrees with CPython', () => {
  const inputs = fc.sample(samples, 120);
  let outcomes;

  beforeAll(() => {
    const input = JSON.stringify({ expressions: Object.keys(pairs), samples: inputs });
    outcomes = JSON.parse(execFileSync('python3', [script], { input, maxBuffer: Infinity }));
  });

  it.each(Object.entries(pairs))('%s', (expression, ours) => {
    expect(outcomes[expression].some((result) => result !== 'error')).toBe(true);
    for (const [index, sample] of inputs.entries()) {
      const actual = JSON.stringify(outcome(() => ours(sample)));
      expect(actual, JSON.stringify(sample)).toBe(JSON.stringify(outcomes[expression][index]));
    }
  });
});
