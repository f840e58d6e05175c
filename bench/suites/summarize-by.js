import { readFileSync } from 'node:fs';

const read = (name) =>
  JSON.parse(readFileSync(new URL(`../node_modules/vega-datasets/data/${name}`, import.meta.url)));

function rowsOf(name, repeats, contestants) {
  return (scale) => {
    const rows = Array(repeats * scale)
      .fill(read(name))
      .flat();
    return { input: { rows, ...contestants }, units: rows.length };
  };
}

/** A plain sum of fractions drifts, and ours does not, so their last digits are left out. */
function digestOf(groups) {
  let [count, sum, max] = [0, 0, 0];
  for (const group of groups) {
    count += group.count;
    sum += group.sum;
    max += group.max;
  }
  return [count, sum.toPrecision(8), max];
}

// Each loop is written out, as its author would, so that it shares no code with another.
export default {
  title: '`summarizeBy` with count, sum and max',
  against: 'a hand-written loop over a `Map`',
  target: { atLeast: 0.6, aim: 0.9 },
  unit: 'row',
  together: true,
  cases: {
    'integers by a string': rowsOf('flights-20k.json', 10, {
      key: (row) => row.origin,
      summed: (row) => row.distance,
      greatest: (row) => row.delay,
      loop(rows) {
        const groups = new Map();
        for (const row of rows) {
          let group = groups.get(row.origin);
          if (!group) groups.set(row.origin, (group = { count: 0, sum: 0, max: -Infinity }));
          group.count++;
          group.sum += row.distance;
          if (row.delay > group.max) group.max = row.delay;
        }
        return groups;
      },
    }),
    'fractions by an integer': rowsOf('flights-200k.json', 1, {
      key: (row) => row.distance,
      summed: (row) => row.time,
      greatest: (row) => row.delay,
      loop(rows) {
        const groups = new Map();
        for (const row of rows) {
          let group = groups.get(row.distance);
          if (!group) groups.set(row.distance, (group = { count: 0, sum: 0, max: -Infinity }));
          group.count++;
          group.sum += row.time;
          if (row.delay > group.max) group.max = row.delay;
        }
        return groups;
      },
    }),
    'by a part of a date': rowsOf('flights-20k.json', 10, {
      key: (row) => row.date.slice(0, 10),
      summed: (row) => row.delay,
      greatest: (row) => row.delay,
      loop(rows) {
        const groups = new Map();
        for (const row of rows) {
          const day = row.date.slice(0, 10);
          let group = groups.get(day);
          if (!group) groups.set(day, (group = { count: 0, sum: 0, max: -Infinity }));
          group.count++;
          group.sum += row.delay;
          if (row.delay > group.max) group.max = row.delay;
        }
        return groups;
      },
    }),
    'by two strings': rowsOf('flights-20k.json', 10, {
      key: (row) => [row.origin, row.destination],
      summed: (row) => row.distance,
      greatest: (row) => row.delay,
      loop(rows) {
        const groups = new Map();
        for (const row of rows) {
          const route = `${row.origin} ${row.destination}`;
          let group = groups.get(route);
          if (!group) groups.set(route, (group = { count: 0, sum: 0, max: -Infinity }));
          group.count++;
          group.sum += row.distance;
          if (row.delay > group.max) group.max = row.delay;
        }
        return groups;
      },
    }),
  },
  ours: async ({ rows, key, summed, greatest }) => {
    const { summarizeBy } = await import('@x/itertools');
    const measures = { count: 'count', sum: { sum: summed }, max: { max: greatest } };
    return () => digestOf(summarizeBy(rows, key, measures).map(([, group]) => group));
  },
  peers: {
    'a loop':
      ({ rows, loop }) =>
      () =>
        digestOf(loop(rows).values()),
  },
};
