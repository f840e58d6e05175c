import { forEachParsed, smallLineCases } from '../json/records.js';

/** Reading a character makes the engine finish a string that it has only promised. */
const look = (text) => text.length + text.charCodeAt(text.length >> 1);

const cases = Object.entries(smallLineCases).flatMap(([name, make]) => [
  [`${name}, three fields`, make],
  [
    `${name}, whole`,
    (scale) => {
      const { input, units } = make(scale);
      return { input: { ...input, fields: undefined, pick: (record) => record }, units };
    },
  ],
]);

export default {
  title: '`selectText` from small lines',
  against: 'splitting lines, `JSON.parse` and `JSON.stringify`',
  target: { atLeast: 3.5, aim: 5 },
  unit: 'byte',
  together: true,
  cases: Object.fromEntries(cases),
  async ours({ chunks, fields }) {
    const { selectText } = await import('@x/json-handler');
    return async () => {
      let sum = 0;
      for await (const text of selectText(chunks, '$', { fields, documents: 'lines' })) {
        sum += look(text);
      }
      return sum;
    };
  },
  peers: {
    'JSON.parse': (input) => () => {
      let sum = 0;
      forEachParsed(input, (record) => (sum += look(JSON.stringify(input.pick(record)))));
      return sum;
    },
  },
};
