import { readFileSync } from 'node:fs';
import { logRecords } from './log-records.js';
import { generateMessage } from './messages.js';

const CHUNK_SIZE = 65_536;

const read = (path) =>
  JSON.parse(readFileSync(new URL(`../node_modules/${path}`, import.meta.url), 'utf8'));
const textsOf = (records) => records.map((record) => JSON.stringify(record));

/**
 * Each has the texts of its records, a filter that keeps about a tenth of them and three fields,
 * beside the same in JavaScript.
 */
const recordSets = {
  'earthquakes (a number)': {
    texts: () => textsOf(read('vega-datasets/data/earthquakes.json').features),
    where: '@.properties.mag >= 3.4',
    keeps: (quake) => quake.properties.mag >= 3.4,
    fields: { a: '@.id', b: '@.properties.mag', c: '@.geometry.coordinates[2]' },
    pick: (quake) => ({ a: quake.id, b: quake.properties.mag, c: quake.geometry.coordinates[2] }),
  },
  'flights (small records)': {
    texts: () => textsOf(read('vega-datasets/data/flights-20k.json')),
    where: "@.delay > 30 && @.origin != 'ORD'",
    keeps: (flight) => flight.delay > 30 && flight.origin !== 'ORD',
    fields: { a: '@.origin', b: '@.delay', c: '@.distance' },
    pick: (flight) => ({ a: flight.origin, b: flight.delay, c: flight.distance }),
  },
  'movies (a string)': {
    texts: () => textsOf(read('vega-datasets/data/movies.json')),
    where: "@['Major Genre'] == 'Adventure'",
    keeps: (movie) => movie['Major Genre'] === 'Adventure',
    fields: { a: '@.Title', b: "@['IMDB Rating']", c: '@.Director' },
    pick: (movie) => ({ a: movie.Title, b: movie['IMDB Rating'], c: movie.Director }),
  },
  'emojibase (Japanese, a length)': {
    texts: () => textsOf(read('emojibase-data/ja/data.json')),
    where: 'length(@.tags) > 7',
    keeps: (entry) => entry.tags?.length > 7,
    fields: { a: '@.label', b: '@.hexcode', c: '@.order' },
    pick: (entry) => ({ a: entry.label, b: entry.hexcode, c: entry.order }),
  },
  'browser-compat-data (large records)': {
    texts: () => textsOf(Object.values(read('@mdn/browser-compat-data/data.json').api)),
    where: '@.__compat.status.deprecated == true || !@.__compat.mdn_url',
    keeps: ({ __compat }) => __compat.status.deprecated || __compat.mdn_url === undefined,
    fields: { a: '@.__compat.source_file', b: '@.__compat.mdn_url', c: '@.__compat.status' },
    pick: ({ __compat }) => ({ a: __compat.source_file, b: __compat.mdn_url, c: __compat.status }),
  },
  '18-digit ids and escapes (a pattern)': {
    texts: () => Array.from({ length: 10_000 }, (_, n) => generateMessage(n)),
    where: "match(@.user.name, 'user .*7')",
    keeps: (message) => /^user .*7$/.test(message.user.name),
    fields: { a: '@.text', b: '@.user.id', c: '@.likes' },
    pick: (message) => ({ a: message.text, b: message.user.id, c: message.likes }),
  },
};

const logTexts = (name) => () =>
  textsOf(Array.from({ length: 20_000 }, (_, n) => logRecords[name](n)));

const logSets = {
  'application log': {
    texts: logTexts('application log'),
    fields: { a: '@.time', b: '@.level', c: '@.msg' },
    pick: (entry) => ({ a: entry.time, b: entry.level, c: entry.msg }),
  },
  'access log': {
    texts: logTexts('access log'),
    fields: { a: '@.path', b: '@.status', c: '@.bytes' },
    pick: (entry) => ({ a: entry.path, b: entry.status, c: entry.bytes }),
  },
  'nested events': {
    texts: logTexts('nested events'),
    fields: { a: '@.type', b: '@.user.id', c: '@.tags[1]' },
    pick: (event) => ({ a: event.type, b: event.user.id, c: event.tags[1] }),
  },
  'metrics of full precision': {
    texts: logTexts('metrics of full precision'),
    fields: { a: '@.name', b: '@.labels.region', c: '@.value' },
    pick: (metric) => ({ a: metric.name, b: metric.labels.region, c: metric.value }),
  },
  'flights (small records)': recordSets['flights (small records)'],
};

function casesOf(sets, isLines) {
  const entries = Object.entries(sets).map(([name, { texts, ...query }]) => [
    isLines ? `${name}, as lines` : name,
    (scale) => {
      const records = Array(scale).fill(texts()).flat();
      const bytes = Buffer.from(isLines ? `${records.join('\n')}\n` : `[${records.join()}]`);
      const chunks = [];
      for (let at = 0; at < bytes.length; at += CHUNK_SIZE) {
        chunks.push(bytes.subarray(at, at + CHUNK_SIZE));
      }
      return { input: { ...query, bytes, chunks, isLines }, units: bytes.length };
    },
  ]);
  return Object.fromEntries(entries);
}

/** The records as one array, and as JSON Lines. */
export const arrayCases = casesOf(recordSets, false);
export const lineCases = casesOf(recordSets, true);
/** JSON Lines of about 100 to 200 bytes each, where every token counts. */
export const smallLineCases = casesOf(logSets, true);

/** Calls `visit` with each record of a case, as `JSON.parse` builds it. */
export function forEachParsed({ bytes, isLines }, visit) {
  const text = new TextDecoder().decode(bytes);
  if (!isLines) JSON.parse(text).forEach((record) => visit(record));
  else for (const line of text.split('\n')) if (line !== '') visit(JSON.parse(line));
}
