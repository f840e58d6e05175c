import { readingTuples, upTo } from '../pipelines/tuples.js';

const sourcesOf =
  (firstLength, ...otherLengths) =>
  (scale) => {
    const lengths = [firstLength * scale, ...otherLengths];
    return { input: lengths.map(upTo), units: lengths.reduce((a, b) => a * b) };
  };

export default {
  title: '`product`',
  against: 'big-cartesian',
  unit: 'tuple',
  cases: {
    'two long sources': sourcesOf(400, 500),
    'six short sources': sourcesOf(6, 8, 8, 8, 8, 8),
  },
  ours: readingTuples(async () => (await import('@x/itertools')).productAll),
  peers: { 'big-cartesian': readingTuples(async () => (await import('big-cartesian')).default) },
};
