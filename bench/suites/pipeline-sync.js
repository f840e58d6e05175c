import { cases, library } from '../pipelines/sync/shapes.js';

export default {
  title: 'sync pipelines, on Node 20',
  against: 'the fastest of iterare, iter-ops and itertools',
  target: { atLeast: 1.2, aim: 2 },
  unit: 'item',
  together: true,
  roundMilliseconds: 15,
  cases,
  ours: library('ours'),
  peers: {
    iterare: library('iterare'),
    'iter-ops': library('iter-ops'),
    itertools: library('itertools'),
  },
  references: {
    lodash: library('lodash'),
    remeda: library('remeda'),
    'Array methods': library('array-methods'),
  },
};
