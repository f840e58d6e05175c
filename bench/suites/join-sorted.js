import { scatter } from '../pipelines/arrays.js';

/** Two exports that each lack about a tenth of the ids. They are made as they are read. */
const exportsWith = (idOf) => (scale) => {
  const length = 100_000 * scale;
  function* rows(salt) {
    for (let index = 0; index < length; index++) {
      if (scatter(index + salt) >= 100) yield { id: idOf(index), amount: index & 255 };
    }
  }
  return { input: { left: () => rows(0), right: () => rows(7) }, units: length };
};

const key = (row) => row.id;

// No peer joins sorted inputs in constant memory. These two keep one side in a hash table.
export default {
  title: '`joinSorted` of two sorted exports',
  against: 'the hash joins of ix and of a `Map`, which buffer one side',
  unit: 'id',
  cases: {
    'integer ids': exportsWith((index) => index),
    'text ids': exportsWith((index) => `order-${1e8 + index}`),
  },
  ours: async ({ left, right }) => {
    const { joinSorted } = await import('@x/itertools');
    return () => {
      let total = 0;
      for (const row of joinSorted(left(), right(), { key })) {
        if (row.kind === 'both') total += row.left.amount + row.right.amount;
      }
      return total;
    };
  },
  peers: {
    ix: async ({ left, right }) => {
      const { from, sum } = await import('ix/iterable');
      const { innerJoin } = await import('ix/iterable/operators');
      return () =>
        sum(from(left()).pipe(innerJoin(right(), key, key, (a, b) => a.amount + b.amount)));
    },
    Map:
      ({ left, right }) =>
      () => {
        const byId = new Map();
        for (const row of right()) byId.set(row.id, row);
        let total = 0;
        for (const row of left()) {
          const partner = byId.get(row.id);
          if (partner !== undefined) total += row.amount + partner.amount;
        }
        return total;
      },
  },
};
