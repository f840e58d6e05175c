const digits = (number) =>
  Number.isNaN(number) ? '' : Number(number.toPrecision(3)).toLocaleString('en-US');
const megabytes = (bytes) => `${Math.round(bytes / 1e6)} MB`;

export const times = (ratio) => (Number.isNaN(ratio) ? '' : `${digits(ratio)}×`);

export function table(head, rows) {
  return [head, head.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n');
}

export function comparisonTable({ suite, cases, ratio }) {
  const head = [`ns per ${suite.unit}`, ...cases[0].times.map(({ name }) => name), 'ratio'];
  const rows = cases.map((row) => [
    row.name,
    ...row.times.map((time) => digits(time.nanosecondsPerUnit)),
    times(row.ratio),
  ]);
  if (rows.length > 1 && !Number.isNaN(ratio))
    rows.push(['geometric mean', ...head.slice(2).map(() => ''), times(ratio)]);
  return `### ${suite.title}\n\n${table(head, rows)}`;
}

export function summaryTable(comparisons) {
  return table(
    ['work', 'against', 'ratio', 'target', 'aim'],
    comparisons.map(({ suite: { title, against = '', target = {} }, ratio }) => [
      title,
      against,
      times(ratio),
      target.atLeast ? times(target.atLeast) + (ratio < target.atLeast ? ', missed' : '') : '',
      typeof target.aim === 'number' ? times(target.aim) : (target.aim ?? ''),
    ]),
  );
}

export function ratioTable(comparisons) {
  return table(
    ['work', 'against', 'our speed'],
    comparisons
      .filter(({ ratio }) => !Number.isNaN(ratio))
      .map(({ suite, ratio }) => [suite.title, suite.against, times(ratio)]),
  );
}

export function lossesTable(comparisons) {
  return table(
    ['work', 'cases lost', 'the worst', 'our speed'],
    comparisons.flatMap(({ suite, cases }) => {
      const lost = cases.filter(({ ratio }) => ratio < 1).sort((a, b) => a.ratio - b.ratio);
      if (lost.length === 0) return [];
      return [
        [suite.title, `${lost.length} of ${cases.length}`, lost[0].name, times(lost[0].ratio)],
      ];
    }),
  );
}

export function scalingTable(results) {
  return table(
    ['work', 'case', 'time per unit at 10×', 'memory growth at 1×', 'at 10×'],
    results.flatMap(({ suite, cases }) =>
      cases.map(({ name, small, large }) => [
        suite.title,
        name,
        times(large.nanosecondsPerUnit / small.nanosecondsPerUnit),
        // A process that runs all cases also holds all their inputs, which would count as growth.
        ...[small, large].map((run) => (suite.together ? '' : megabytes(run.residentGrowth))),
      ]),
    ),
  );
}
