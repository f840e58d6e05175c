import { documentCases } from '../json/documents.js';
import { parseWhole, selecting, weigh } from '../json/selection.js';

const { select, selectSync } = selecting((input) => [input.recordsPath]);

export default {
  title: '`select` of whole records',
  against: 'decoding, `JSON.parse` and a walk',
  target: { atLeast: 1, aim: 2 },
  unit: 'byte',
  cases: documentCases,
  ours: select,
  peers: {
    'JSON.parse':
      ({ bytes, recordsOf }) =>
      () => {
        let sum = 0;
        for (const record of recordsOf(parseWhole(bytes))) sum += weigh(record);
        return sum;
      },
  },
  references: { selectSync },
};
