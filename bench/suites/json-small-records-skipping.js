import { smallLineCases } from '../json/records.js';
import { takingThreeFields } from '../json/three-fields.js';

const selectWith = (options) => takingThreeFields('$', { documents: 'lines', ...options }).ours;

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
