import { forEachParsed } from './records.js';
import { selecting, weigh } from './selection.js';

const weighFields = ({ a, b, c }) => weigh(a) + weigh(b) + weigh(c);

/** The contestants that take three fields from each record at `path`. */
export function takingThreeFields(path, options) {
  const queryOf = ({ fields }) => [path, { fields, ...options }];
  const { select, selectSync } = selecting(queryOf, weighFields);
  return {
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
}
