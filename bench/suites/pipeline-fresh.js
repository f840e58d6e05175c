import { arrayCases } from '../pipelines/arrays.js';
import { contestants } from '../pipelines/contestants.js';

export default {
  title: '`iter(array).filter().map().reduce()`, alone in a fresh process',
  against: 'the fastest of iterare, iter-ops, itertools, Array methods and the native helpers',
  target: { atLeast: 1.5, aim: 'a hand-written loop' },
  unit: 'item',
  node24: true,
  cases: arrayCases,
  ...contestants,
};
