/** A list that has been used as a queue, and the indexes to read from it. */
const readsOf = (length, stride) => (scale) => {
  const size = length * scale;
  const indexes = Int32Array.from({ length: 1e6 * scale }, (_, read) => (read * stride) % size);
  return { input: { size, indexes }, units: indexes.length };
};

function fill(size, addLast, removeFirst) {
  for (let value = 0; value < size * 1.5; value++) {
    addLast(value);
    if (value >= size) removeFirst();
  }
}

export default {
  title: '`ListSequence` by index',
  against: 'the faster of denque and js-sdsl',
  target: { atLeast: 0.9, aim: 1.2 },
  unit: 'read',
  cases: {
    '1,000 in order': readsOf(1000, 1),
    '1,000 scattered': readsOf(1000, 7919),
    '100,000 in order': readsOf(100_000, 1),
    '100,000 scattered': readsOf(100_000, 7919),
  },
  ours: async ({ size, indexes }) => {
    const { ListSequence } = await import('@x/collections');
    const list = new ListSequence();
    fill(size, list.append.bind(list), list.removeFirst.bind(list));
    return () => {
      let checksum = 0;
      for (let read = 0; read < indexes.length; read++) {
        checksum = (checksum + list.get(indexes[read])) | 0;
      }
      return checksum;
    };
  },
  peers: {
    denque: async ({ size, indexes }) => {
      const { default: Denque } = await import('denque');
      const list = new Denque();
      fill(size, list.push.bind(list), list.shift.bind(list));
      return () => {
        let checksum = 0;
        for (let read = 0; read < indexes.length; read++) {
          checksum = (checksum + list.peekAt(indexes[read])) | 0;
        }
        return checksum;
      };
    },
    'js-sdsl Deque': async ({ size, indexes }) => {
      const { Deque } = await import('js-sdsl');
      const list = new Deque();
      fill(size, list.pushBack.bind(list), list.popFront.bind(list));
      return () => {
        let checksum = 0;
        for (let read = 0; read < indexes.length; read++) {
          checksum = (checksum + list.getElementByPos(indexes[read])) | 0;
        }
        return checksum;
      };
    },
  },
};
