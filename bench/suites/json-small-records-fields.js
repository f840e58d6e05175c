import { smallLineCases } from '../json/records.js';
import { takingThreeFields } from '../json/three-fields.js';

export default {
  title: '`select` of three fields from small lines',
  against: 'splitting lines and `JSON.parse`',
  target: { atLeast: 2.5, aim: 4 },
  unit: 'byte',
  together: true,
  cases: smallLineCases,
  ...takingThreeFields('$', { documents: 'lines' }),
};
