import { arrayCases, forEachParsed } from '../json/records.js';
import { selecting, weigh } from '../json/selection.js';

const weighFields = ({ a, b, c }) => weigh(a) + weigh(b) + weigh(c);
const { select, selectSync } = selecting(({ fields }) => ['$[*]', { fields }], weighFields);

export default {
  title: '`select` of three fields from each record',
  against: 'decoding, `JSON.parse` and a walk',
  target: { atLeast: 3, aim: 6 },
  unit: 'byte',
  together: true,
  cases: arrayCases,
  ours: select,
  peers: {
    'JSON.parse': (input) => () => {
      let sum = 0;
      forEachParsed(input, (record) => (sum += weighFields(input.pick(record))));
      return sum;
    },
  },
  references: { selectSync },
};
