import { arrayCases, forEachParsed, lineCases } from '../json/records.js';
import { selecting, weigh } from '../json/selection.js';

const { select } = selecting(({ where, isLines }) =>
  isLines ? ['$', { documents: 'lines', where }] : [`$[?${where}]`],
);

export default {
  title: '`select` with a filter that keeps a tenth of the records',
  against: 'decoding, `JSON.parse` and the same test',
  target: { atLeast: 3, aim: 6 },
  unit: 'byte',
  together: true,
  cases: { ...arrayCases, ...lineCases },
  ours: select,
  peers: {
    'JSON.parse': (input) => () => {
      let sum = 0;
      forEachParsed(input, (record) => (sum += input.keeps(record) ? weigh(record) : 0));
      return sum;
    },
  },
};
