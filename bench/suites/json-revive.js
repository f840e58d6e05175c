import { documents } from '../json/documents.js';

class Entity {
  constructor(id, when, details) {
    this.id = id;
    this.when = when;
    this.details = details;
  }
}

const DAY = 86_400_000;
const isoDate = (n) => new Date(1_700_000_000_000 + (n % 900) * DAY + n * 977).toISOString();
const dateOf = (value) => new Date(value);
const listOf = (length, make) => Array.from({ length }, (_, n) => make(n));

const card = (n) => ({
  id: n,
  title: `Card ${n}: check the ${['gate', 'pump', 'filter'][n % 3]}`,
  column: ['todo', 'doing', 'done'][n % 3],
  points: n % 8,
  tags: ['ops', 'urgent', 'später'].slice(n % 4),
  due: isoDate(n),
});

const order = (n) => ({
  id: `6f1c2a9e-${1000 + (n % 9000)}-4b7d-9e21-5d3f8a0c7b14`,
  at: isoDate(n),
  customer: { name: `Customer ${n}`, vip: n % 5 === 0 },
  items: listOf(1 + (n % 4), (k) => ({ sku: `A-${(n + k) % 97}`, price: (n % 5000) / 100 })),
  events: listOf(n % 3, (k) => ({ kind: ['paid', 'sent'][k], at: isoDate(n + k) })),
});

/** Each has the same job three ways. The records are the array `list`, and the dates are named `date`. */
const jobs = {
  'cards, dates by $..due': {
    records: (scale) => listOf(20_000 * scale, card),
    list: 'cards',
    date: 'due',
    datePath: '$..due',
    make: (fields) => new Entity(fields.id, fields.due, fields.title),
    setDates: (fields) => (fields.due = dateOf(fields.due)),
  },
  'indented orders, dates at two depths': {
    records: (scale) => listOf(8000 * scale, order),
    indent: 2,
    list: 'orders',
    date: 'at',
    datePath: '$..at',
    make: (fields) => new Entity(fields.id, fields.at, fields.events),
    setDates(fields) {
      fields.at = dateOf(fields.at);
      for (const event of fields.events) event.at = dateOf(event.at);
    },
  },
  'earthquakes (GeoJSON), dates by a full path': {
    records(scale) {
      const { features } = JSON.parse(documents['earthquakes (GeoJSON)'].read());
      return listOf(scale, () => features).flat();
    },
    list: 'features',
    date: 'time',
    datePath: '$.features[*].properties.time',
    make: (fields) => new Entity(fields.id, fields.properties.time, fields.geometry),
    setDates: ({ properties }) => (properties.time = dateOf(properties.time)),
  },
};

const caseOf = (job) => (scale) => {
  const records = job.records(scale);
  const text = JSON.stringify({ [job.list]: records }, null, job.indent);
  return { input: { ...job, text: Buffer.from(text).toString() }, units: records.length };
};

const summarizing = (list, load) => () => {
  const records = load()[list];
  return {
    count: records.length,
    last: JSON.stringify(records.at(-1)),
    day: records[0].when.getDay(),
  };
};

export default {
  title: '`revive` of records into classes with dates',
  against: '`JSON.parse` with a reviver',
  target: { atLeast: 2 },
  unit: 'record',
  together: true,
  cases: Object.fromEntries(Object.entries(jobs).map(([name, job]) => [name, caseOf(job)])),
  async ours({ text, list, datePath, make }) {
    const { parseValue } = await import('@x/json-handler');
    const revive = { [datePath]: dateOf, [`$.${list}[*]`]: make };
    return summarizing(list, () => parseValue(text, { revive }));
  },
  peers: {
    'JSON.parse with a reviver': ({ text, list, date, make }) =>
      summarizing(list, () =>
        JSON.parse(text, (name, value) => {
          if (name === date) return dateOf(value);
          return name === list ? value.map(make) : value;
        }),
      ),
  },
  references: {
    'JSON.parse and a hand-written loop': ({ text, list, make, setDates }) =>
      summarizing(list, () => {
        const root = JSON.parse(text);
        root[list].forEach(setDates);
        root[list] = root[list].map(make);
        return root;
      }),
  },
};
