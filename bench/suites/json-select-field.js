import { documentCases } from '../json/documents.js';
import { parseWhole, selecting, weigh } from '../json/selection.js';

const { select, selectSync } = selecting((input) => [input.fieldPath]);

export default {
  title: '`select` of one field from each record',
  against: 'decoding, `JSON.parse` and a walk',
  target: { atLeast: 4, aim: 10 },
  unit: 'byte',
  cases: documentCases,
  ours: select,
  peers: {
    'JSON.parse':
      ({ bytes, recordsOf, fieldOf }) =>
      () => {
        let sum = 0;
        for (const record of recordsOf(parseWhole(bytes))) {
          const value = fieldOf(record);
          if (value !== undefined) sum += weigh(value);
        }
        return sum;
      },
  },
  references: { selectSync },
};
