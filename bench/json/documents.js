import { readFileSync } from 'node:fs';
import { generateMessage } from './messages.js';

const CHUNK_SIZE = 65_536;

const fromPackage = (path) => () =>
  readFileSync(new URL(`../node_modules/${path}`, import.meta.url));
const indented = (read) => () => Buffer.from(JSON.stringify(JSON.parse(read()), null, 2));

const quakes = {
  read: fromPackage('vega-datasets/data/earthquakes.json'),
  records: ['.features[*]', (root) => root.features],
  field: ['.properties.mag', (quake) => quake.properties.mag],
};
const flights = {
  read: fromPackage('vega-datasets/data/flights-200k.json'),
  records: ['[*]', (root) => root],
  field: ['.distance', (flight) => flight.distance],
};
const emoji = {
  read: fromPackage('emojibase-data/ja/data.json'),
  records: ['[*]', (root) => root],
  field: ['.label', (entry) => entry.label],
};

/** Each has a path to its records and on to one field, beside the same step for a built value. */
export const documents = {
  'earthquakes (GeoJSON)': quakes,
  'flights (small records)': flights,
  'browser-compat-data (nested objects)': {
    read: fromPackage('@mdn/browser-compat-data/data.json'),
    records: ['.*.*', (root) => Object.values(root).flatMap(Object.values)],
    field: ['.__compat.source_file', (feature) => feature.__compat?.source_file],
  },
  'world-atlas (numbers)': {
    read: fromPackage('world-atlas/countries-10m.json'),
    records: ['.arcs[*]', (root) => root.arcs],
    field: ['[0]', (arc) => arc[0]],
  },
  'emojibase (Japanese)': emoji,
  'earthquakes, indented': { ...quakes, read: indented(quakes.read) },
  'emojibase, indented': { ...emoji, read: indented(emoji.read) },
  '18-digit ids and escapes': {
    read: () => Buffer.from(`[${Array.from({ length: 20_000 }, (_, n) => generateMessage(n))}]`),
    records: ['[*]', (root) => root],
    field: ['.user.name', (message) => message.user.name],
  },
};

/** At a larger scale the document is repeated in an array, as the same chunks again and again. */
function streamOf({ read, records, field }, scale) {
  const bytes = read();
  const once = [];
  for (let at = 0; at < bytes.length; at += CHUNK_SIZE)
    once.push(bytes.subarray(at, at + CHUNK_SIZE));
  const repeated = Array.from({ length: scale }, (_, n) => [Buffer.from(n ? ',' : '['), ...once]);
  const root = scale === 1 ? '$' : '$[*]';
  const input = {
    bytes,
    chunks: scale === 1 ? once : [...repeated.flat(), Buffer.from(']')],
    recordsPath: root + records[0],
    fieldPath: root + records[0] + field[0],
    recordsOf: records[1],
    fieldOf: field[1],
  };
  return { input, units: bytes.length * scale };
}

export const documentCases = Object.fromEntries(
  Object.entries(documents).map(([name, document]) => [name, (scale) => streamOf(document, scale)]),
);

/** Outlines as a GIS program writes them, with all the digits of each double. */
function outlines() {
  const { arcs, transform } = JSON.parse(documents['world-atlas (numbers)'].read());
  const pointsOf = (arc, place = [0, 0]) =>
    arc.map((step) =>
      step.map(
        (delta, axis) => (place[axis] += delta) * transform.scale[axis] + transform.translate[axis],
      ),
    );
  return Buffer.from(JSON.stringify({ arcs: arcs.slice(0, 1000).map((arc) => pointsOf(arc)) }));
}

export const coordinateCases = {
  '17-digit coordinates': (scale) =>
    streamOf({ ...documents['world-atlas (numbers)'], read: outlines }, scale),
};
