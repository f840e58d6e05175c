import { arrayCases } from '../json/records.js';
import { takingThreeFields } from '../json/three-fields.js';

export default {
  title: '`select` of three fields from each record',
  against: 'decoding, `JSON.parse` and a walk',
  target: { atLeast: 3, aim: 6 },
  unit: 'byte',
  together: true,
  cases: arrayCases,
  ...takingThreeFields('$[*]'),
};
