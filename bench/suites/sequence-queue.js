import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

/** Each step adds one value at the back and takes one from the front. */
const queueOf = (length, makeValues) => (scale) => {
  const steps = 1e6 * scale;
  return { input: { valueAt: makeValues(), length: length * scale, steps }, units: steps };
};

// A step with a young object takes any queue much longer than one with an old object. Left to
// chance, the age would depend on how much garbage a contestant's import happens to make.
const longLived = (makeValue) => () => {
  const values = Array.from({ length: 1024 }, (_, id) => makeValue(id));
  setFlagsFromString('--expose-gc');
  runInNewContext('gc(); gc();');
  return (step) => values[step & 1023];
};

const integers = longLived((id) => id);
const oldObjects = longLived((id) => ({ id }));
const newObjects = () => (step) => ({ id: step & 1023 });

const idOf = (value) => (typeof value === 'number' ? value : value.id);

export default {
  title: '`ListSequence` as a moving queue',
  against: 'the faster of denque and js-sdsl',
  target: { atLeast: 0.9, aim: 1.2 },
  unit: 'step',
  cases: {
    '16 integers': queueOf(16, integers),
    '1,000 objects': queueOf(1000, oldObjects),
    '100,000 integers': queueOf(100_000, integers),
    '100,000 objects': queueOf(100_000, oldObjects),
    '1,000 new objects': queueOf(1000, newObjects),
    '100,000 new objects': queueOf(100_000, newObjects),
  },
  ours: async ({ valueAt, length, steps }) => {
    const { ListSequence } = await import('@x/collections');
    const queue = new ListSequence();
    for (let index = 0; index < length; index++) queue.append(valueAt(index));
    return () => {
      let checksum = 0;
      for (let step = 0; step < steps; step++) {
        queue.append(valueAt(step));
        checksum = (checksum + idOf(queue.removeFirst())) | 0;
      }
      return checksum;
    };
  },
  peers: {
    denque: async ({ valueAt, length, steps }) => {
      const { default: Denque } = await import('denque');
      const queue = new Denque();
      for (let index = 0; index < length; index++) queue.push(valueAt(index));
      return () => {
        let checksum = 0;
        for (let step = 0; step < steps; step++) {
          queue.push(valueAt(step));
          checksum = (checksum + idOf(queue.shift())) | 0;
        }
        return checksum;
      };
    },
    'js-sdsl Queue': async ({ valueAt, length, steps }) => {
      const { Queue } = await import('js-sdsl');
      const queue = new Queue();
      for (let index = 0; index < length; index++) queue.push(valueAt(index));
      return () => {
        let checksum = 0;
        for (let step = 0; step < steps; step++) {
          queue.push(valueAt(step));
          checksum = (checksum + idOf(queue.pop())) | 0;
        }
        return checksum;
      };
    },
  },
};
