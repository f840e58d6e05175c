import { readFileSync } from 'node:fs';
import { documents } from './documents.js';

const CHUNK_SIZE = 65_536;

const vega = (name) => () =>
  readFileSync(new URL(`../node_modules/vega-datasets/data/${name}.json`, import.meta.url));

/** A file is written anew, so that `JSON.stringify` gives each number the text that it has there. */
const compact = (root) => JSON.stringify(root);
const indented = (indent) => (root) => JSON.stringify(root, null, indent);
const asPython = (root) =>
  JSON.stringify(root, null, 1)
    .replaceAll(/(,?)\n */g, (_, comma) => comma && ', ')
    .replaceAll(/[^\0-~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);

function editEverywhere(value, name, change) {
  if (typeof value !== 'object' || value === null) return;
  if (name in value) change(value, name);
  for (const member of Object.values(value)) editEverywhere(member, name, change);
}

const inRecords = (read, name) => ({
  read,
  path: `$[*]['${name}']`,
  edit: (root, change) => root.forEach((record) => change(record, name)),
});
const quakes = {
  read: vega('earthquakes'),
  path: '$.features[*].properties.url',
  edit: (root, change) => root.features.forEach((quake) => change(quake.properties, 'url')),
};
const emoji = inRecords(documents['emojibase (Japanese)'].read, 'tags');

/** Each has a file, its layout, a path, and a way to change the same members of a built value. */
const removals = {
  'earthquakes (GeoJSON)': { ...quakes, write: compact },
  'earthquakes, indented': { ...quakes, write: indented(2) },
  'earthquakes, indented in and out': { ...quakes, write: indented(2), indent: 2 },
  'flights (small records)': { ...inRecords(vega('flights-20k'), 'delay'), write: compact },
  'movies, indented by four': { ...inRecords(vega('movies'), 'Director'), write: indented(4) },
  'emojibase (Japanese)': { ...emoji, write: compact },
  'emojibase, as Python writes it': { ...emoji, write: asPython },
  'us-10m (numbers)': {
    read: vega('us-10m'),
    path: '$.objects.counties.geometries[*].id',
    edit: (root, change) =>
      root.objects.counties.geometries.forEach((county) => change(county, 'id')),
    write: compact,
  },
  'browser-compat-data, at any depth': {
    read: documents['browser-compat-data (nested objects)'].read,
    path: '$..source_file',
    edit: (root, change) => editEverywhere(root, 'source_file', change),
    part: (root) => root.css,
    write: compact,
  },
  'football, JSON Lines': {
    read: vega('football'),
    path: '$.division',
    edit: (match, change) => change(match, 'division'),
    write: (root) => root.map((match) => `${compact(match)}\n`).join(''),
    documents: 'lines',
  },
};

export const deleteMember = (object, name) => delete object[name];

function caseOf({ read, part = (root) => root, write, ...job }, scale) {
  const bytes = Buffer.from(write(part(JSON.parse(read()))));
  const chunks = [];
  for (let at = 0; at < bytes.length; at += CHUNK_SIZE)
    chunks.push(bytes.subarray(at, at + CHUNK_SIZE));
  return { input: { ...job, write, bytes, chunks, times: scale }, units: bytes.length * scale };
}

export const removalCases = Object.fromEntries(
  Object.entries(removals).map(([name, removal]) => [name, (scale) => caseOf(removal, scale)]),
);
