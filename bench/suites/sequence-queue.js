/** Each step adds one value at the back and takes one from the front. */
const queueOf = (length, makeValue) => (scale) => {
  const values = Array.from({ length: 1024 }, (_, id) => makeValue(id));
  const steps = 1e6 * scale;
  return { input: { values, length: length * scale, steps }, units: steps };
};

const idOf = (value) => (typeof value === 'number' ? value : value.id);

export default {
  title: '`ListSequence` as a moving queue',
  against: 'the faster of denque and js-sdsl',
  target: { atLeast: 0.9, aim: 1.2 },
  unit: 'step',
  cases: {
    '16 integers': queueOf(16, (id) => id),
    '1,000 objects': queueOf(1000, (id) => ({ id })),
    '100,000 integers': queueOf(100_000, (id) => id),
    '100,000 objects': queueOf(100_000, (id) => ({ id })),
  },
  ours: async ({ values, length, steps }) => {
    const { ListSequence } = await import('@x/collections');
    const queue = new ListSequence();
    for (let index = 0; index < length; index++) queue.append(values[index & 1023]);
    return () => {
      let checksum = 0;
      for (let step = 0; step < steps; step++) {
        queue.append(values[step & 1023]);
        checksum = (checksum + idOf(queue.removeFirst())) | 0;
      }
      return checksum;
    };
  },
  peers: {
    denque: async ({ values, length, steps }) => {
      const { default: Denque } = await import('denque');
      const queue = new Denque();
      for (let index = 0; index < length; index++) queue.push(values[index & 1023]);
      return () => {
        let checksum = 0;
        for (let step = 0; step < steps; step++) {
          queue.push(values[step & 1023]);
          checksum = (checksum + idOf(queue.shift())) | 0;
        }
        return checksum;
      };
    },
    'js-sdsl Queue': async ({ values, length, steps }) => {
      const { Queue } = await import('js-sdsl');
      const queue = new Queue();
      for (let index = 0; index < length; index++) queue.push(values[index & 1023]);
      return () => {
        let checksum = 0;
        for (let step = 0; step < steps; step++) {
          queue.push(values[step & 1023]);
          checksum = (checksum + idOf(queue.pop())) | 0;
        }
        return checksum;
      };
    },
  },
};
