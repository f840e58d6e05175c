import { forEachParsed, smallLineCases } from '../json/records.js';
import { selecting, weigh } from '../json/selection.js';

const weighFields = ({ a, b, c }) => weigh(a) + weigh(b) + weigh(c);
const queryOf = ({ fields }) => ['$', { fields, documents: 'lines' }];
const { select, selectSync } = selecting(queryOf, weighFields);

export default {
  title: '`select` of three fields from small lines',
  against: 'splitting lines and `JSON.parse`',
  target: { atLeast: 2.5, aim: 4 },
  unit: 'byte',
  together: true,
  cases: smallLineCases,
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
