import { documents } from '../json/documents.js';

/** Each case has a document, how many of its records are written, and the indent. */
const jobs = {
  'earthquakes (GeoJSON)': ['earthquakes (GeoJSON)', Infinity],
  'earthquakes, indented': ['earthquakes (GeoJSON)', Infinity, 2],
  'flights (small records)': ['flights (small records)', 20_000],
  'browser-compat-data (nested objects)': ['browser-compat-data (nested objects)', 200],
  'world-atlas (numbers)': ['world-atlas (numbers)', 1000],
  'emojibase (Japanese)': ['emojibase (Japanese)', Infinity],
  'messages with escapes': ['18-digit ids and escapes', 5000],
};

/** Rounded ids are made safe, since we give an unsafe integer an exponent and the others do not. */
const safe = (_, value) => (typeof value === 'number' && value > 2 ** 53 ? value % 1e15 : value);

function caseOf([name, count, indent], scale) {
  const { read, records } = documents[name];
  const some = records[1](JSON.parse(read())).slice(0, count);
  const once = JSON.parse(JSON.stringify(some, safe));
  const rows = Array.from({ length: scale }, () => once).flat();
  return { input: { rows, indent }, units: rows.length };
}

async function ourWriter({ indent, isLines }, sourceOf) {
  const { stringifyStream } = await import('@x/json-handler');
  return async () => {
    const options = { indent, documents: isLines ? 'lines' : 'one' };
    // The others end their last line without a newline.
    let length = isLines ? -1 : 0;
    for await (const piece of stringifyStream(sourceOf(), options)) length += piece.length;
    return length;
  };
}

export default {
  title: '`stringifyStream` of records',
  against: '@discoveryjs/json-ext',
  unit: 'record',
  target: { atLeast: 1.1 },
  together: true,
  cases: Object.fromEntries(
    Object.entries(jobs).map(([name, job]) => [name, (scale) => caseOf(job, scale)]),
  ),
  ours: (input) => ourWriter(input, () => input.rows),
  peers: {
    async '@discoveryjs/json-ext'({ rows, indent, isLines }) {
      const { stringifyChunked } = await import('@discoveryjs/json-ext');
      return () => {
        let length = 0;
        for (const piece of stringifyChunked(rows, {
          space: indent,
          mode: isLines ? 'jsonl' : 'json',
        })) {
          // Reading a character joins the parts of a piece, as writing it anywhere would.
          length += piece.charCodeAt(0) && piece.length;
        }
        return length;
      };
    },
  },
  references: {
    // An array is first searched for streams and promises, and what an iterator gives is not.
    'ours, from an iterator': (input) => ourWriter(input, () => input.rows.values()),
    '`JSON.stringify`':
      ({ rows, indent, isLines }) =>
      () =>
        (isLines
          ? rows.map((row) => JSON.stringify(row)).join('\n')
          : JSON.stringify(rows, null, indent)
        ).length,
  },
};
