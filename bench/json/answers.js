import { documents } from './documents.js';

const SIZE = 100_000;
const SENTENCES = [
  'The committee met on Tuesday and agreed to "revisit" the budget. ',
  'Attendance was higher than in the café last spring.\n',
  'Nobody objected, although two members asked for the figures in writing. ',
];

const prose = (length, from = 0) => {
  let text = '';
  for (let n = from; text.length < length; n++) text += SENTENCES[n % SENTENCES.length];
  return text;
};

/** As many of the values as fill the size. */
function filling(size, valueAt) {
  const values = [];
  for (let length = 0; length < size; length += JSON.stringify(values.at(-1)).length) {
    values.push(valueAt(values.length));
  }
  return values;
}

const recordsOf = (name) => (size) => {
  const { read, records } = documents[name];
  const all = records[1](JSON.parse(read()));
  return { results: filling(size, (n) => all[n % all.length]) };
};

const answers = {
  'one long text': (size) => ({ title: 'Minutes', text: prose(size) }),
  'sections of text': (size) => ({
    sections: filling(size, (n) => ({
      heading: `Section ${n}`,
      paragraphs: [prose(300, n), prose(200, n + 1)],
      confidence: (n % 100) / 100,
    })),
  }),
  'records (GeoJSON)': recordsOf('earthquakes (GeoJSON)'),
  'records (Japanese)': recordsOf('emojibase (Japanese)'),
};

/** Cuts text into 4 to 16 characters, as a language model sends it. */
function deltasOf(text) {
  const characters = [...text];
  const deltas = [];
  for (let at = 0; at < characters.length;) {
    const length = 4 + ((Math.imul(deltas.length + 1, 0x9e3779b1) >>> 16) % 13);
    deltas.push(characters.slice(at, (at += length)).join(''));
  }
  return deltas;
}

export const answerCases = Object.fromEntries(
  Object.entries(answers).map(([name, make]) => [
    name,
    (scale) => {
      const deltas = deltasOf(JSON.stringify(make(SIZE * scale)));
      return { input: deltas, units: deltas.length };
    },
  ]),
);

const RECORDS = [
  'earthquakes (GeoJSON)',
  'flights (small records)',
  'browser-compat-data (nested objects)',
  'emojibase (Japanese)',
];

export const recordCases = Object.fromEntries(
  RECORDS.map((name) => [
    name,
    (scale) => {
      const deltas = JSON.stringify(recordsOf(name)(SIZE * scale)).match(/.{1,8}/gsu);
      return { input: deltas, units: deltas.length };
    },
  ]),
);
