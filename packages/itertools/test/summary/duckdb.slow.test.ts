import { DuckDBInstance } from '@duckdb/node-api';
import { summarizeBy } from '@x/itertools';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, it } from 'vitest';

const SHARES = [0, 0.001, 0.25, 0.5, 0.9, 0.99, 1];

function expectWithin(actual, expected, error, message) {
  if (expected === null) expect(actual, message).toBeUndefined();
  else expect(Math.abs(actual - expected), message).toBeLessThanOrEqual(Math.abs(expected) * error);
}

it.each([
  ['flights-20k.json', ['origin'], 'delay', 'destination'],
  ['flights-200k.json', [], 'time', 'distance'],
  ['movies.json', ['Major Genre', 'MPAA Rating'], 'IMDB Rating', 'Director'],
  ['movies.json', ['Distributor'], 'Worldwide Gross', 'Source'],
  ['penguins.json', ['Species', 'Island', 'Sex'], 'Beak Length (mm)', 'Body Mass (g)'],
])('%s by %j has the figures that DuckDB finds', async (name, keys, figure, label) => {
  const file = fileURLToPath(
    new URL(`../../node_modules/vega-datasets/data/${name}`, import.meta.url),
  );
  const database = await (await DuckDBInstance.create()).connect();
  const [x, y] = [`"${figure}"`, `"${label}"`];
  const columns = keys.map((key) => `"${key}"`);
  const answer = await database.runAndReadAll(
    `select json_array(${columns}) as key, count(*)::int as count, fsum(${x}) as sum, favg(${x}) as mean,
      min(${x})::double as min, max(${y})::text as max, count(distinct ${y})::int as "distinct",
      quantile_cont(${x}::double, [${SHARES}]::double[]) as quantiles
    from read_json($file, sample_size = -1) group by all`,
    { file },
  );
  database.closeSync();
  const expected = new Map(answer.getRowObjectsJS().map((row) => [row.key, row]));

  const figureOf = (row) => row[figure];
  const labelOf = (row) => row[label];
  const quantiles = SHARES.flatMap((at) => [
    [`exact ${at}`, { quantile: figureOf, at }],
    [`rough ${at}`, { quantile: figureOf, at, error: 0.01 }],
  ]);
  const rows = JSON.parse(readFileSync(file, 'utf8'));
  const groups = summarizeBy(rows, (row) => keys.map((key) => row[key]), {
    count: 'count',
    sum: { sum: figureOf },
    mean: { mean: figureOf },
    min: { min: figureOf },
    max: { max: labelOf },
    distinct: { distinct: labelOf },
    ...Object.fromEntries(quantiles),
  });

  expect(groups).toHaveLength(expected.size);
  for (const [key, ours] of groups) {
    const theirs = expected.get(JSON.stringify(key));
    const exact = [ours.count, ours.min ?? null, ours.max?.toString() ?? null, ours.distinct];
    expect(exact).toEqual([theirs.count, theirs.min, theirs.max, theirs.distinct]);
    expectWithin(ours.sum, theirs.sum ?? 0, 1e-15, `sum of ${key}`);
    expectWithin(ours.mean, theirs.mean, 1e-15, `mean of ${key}`);
    SHARES.forEach((at, index) => {
      const quantile = theirs.quantiles?.[index] ?? null;
      expectWithin(ours[`exact ${at}`], quantile, 1e-15, `${at} of ${key}`);
      expectWithin(ours[`rough ${at}`], quantile, 0.01, `roughly ${at} of ${key}`);
    });
  }
});
