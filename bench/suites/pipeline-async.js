import { cases, library } from '../pipelines/async/shapes.js';

export default {
  title: 'async pipelines, on Node 20',
  against: 'the fastest of iter-ops, iter-tools, ix and p-map',
  target: { atLeast: 1, aim: 1.5 },
  unit: 'item',
  together: true,
  roundMilliseconds: 15,
  cases,
  ours: library('ours'),
  peers: {
    'iter-ops': library('iter-ops'),
    'iter-tools': library('iter-tools'),
    ix: library('ix'),
    'p-map': library('p-map'),
  },
};
