import { contestants } from '../pipelines/contestants.js';
import fresh from './pipeline-fresh.js';

const numbers = Array.from({ length: 500 }, (_, index) => index);

const otherSources = [
  () => numbers,
  () => numbers.map((n) => n + 0.5),
  () => numbers.map(String),
  () => numbers.map((n) => [n]),
  () => new Set(numbers),
  () => new Map(numbers.entries()).values(),
  () => Float64Array.from(numbers),
  () => new Set('0123456789abcdefghij').keys(),
  function* () {
    yield* numbers;
  },
];

const otherCallbacks = [
  [(v) => v % 3 === 0, (v) => v * 2, (a, b) => a + b],
  [(v) => v > 4, (v) => ({ v }), (a, { v }) => Math.max(a, v)],
  [(v) => v !== 7, (v) => `${v}`, (a, text) => a + text.length],
  [(v) => v < 400, (v) => [v, v], (a, pair) => a ^ pair[1]],
  [Boolean, Number, (a, b) => a * 0.5 + b],
  [(v) => String(v).length < 3, (v) => -v, (_, b) => b],
];

/** As in a real program, the library's code has seen too many shapes to be specialised for one. */
function runOtherPipelines(pipeline) {
  for (let round = 0; round < 20; round++) {
    for (const source of otherSources) {
      for (const callbacks of otherCallbacks) pipeline(source(), ...callbacks);
    }
  }
}

export default {
  ...fresh,
  title: 'the same pipeline, after many others over other sources',
  target: { atLeast: 1.2, aim: 'a hand-written loop' },
  ...contestants(runOtherPipelines),
};
