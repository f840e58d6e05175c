import { smallLineCases } from '../json/records.js';
import { selecting, weigh } from '../json/selection.js';

const weighFields = ({ a, b, c }) => weigh(a) + weigh(b) + weigh(c);
const selectWith = (options) =>
  selecting(({ fields }) => ['$', { fields, documents: 'lines', ...options }], weighFields).select;

export default {
  title: '`select` with `onInvalidLine`, on clean lines',
  against: 'the same without it',
  target: { atLeast: 0.85, aim: 1 },
  unit: 'byte',
  together: true,
  cases: smallLineCases,
  ours: selectWith({
    onInvalidLine(error) {
      throw error;
    },
  }),
  peers: { 'without onInvalidLine': selectWith({}) },
};
