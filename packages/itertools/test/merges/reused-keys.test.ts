import { describe, expect, it } from 'vitest';
import { attempt, twins } from '../support/twins.js';

const reusers = {
  array(numbers) {
    const row = [];
    return reusing(numbers, (n) => Object.assign(row, [n]));
  },
  date(numbers) {
    const date = new Date(0);
    return reusing(numbers, (n) => (date.setTime(n), date));
  },
};

function* reusing(numbers, update) {
  for (const n of numbers) yield update(n);
}

const orders = { natural: {}, custom: { compare: (a, b) => Number(a) - Number(b) } };

describe.each(twins)('$name', ({ x }) => {
  describe.each(Object.entries(reusers))(
    'a source that reuses one %s as its key',
    (_kind, source) => {
      it.each(Object.entries(orders))(
        'is checked and joined in the %s order',
        async (_name, order) => {
          const join = (left, right) =>
            x.joinSorted(source(left), source(right), {
              key: x.identity,
              duplicates: 'cross',
              ...order,
            });
          const merges = [
            () => join([1, 3, 2], [3]),
            () => join([3], [1, 3, 2]),
            () => x.collate(source([1, 3, 2]), order),
          ];
          for (const merge of merges) {
            const error = await attempt(() => x.size(merge())).catch((thrown) => thrown);
            expect(error).toBeInstanceOf(x.UnsortedInputError);
            expect([error.position, Number(error.previousKey), Number(error.key)]).toEqual([
              2, 3, 2,
            ]);
          }
          const kinds = await x.list(x.map(join([1, 2, 4], [2, 3]), (row) => row.kind));
          expect(kinds).toEqual(['left', 'both', 'right', 'left']);
        },
      );

      it('is checked by mergeSorted', async () => {
        const merge = () => x.mergeSorted(source([2, 1]), x.identity, [], x.identity, () => {});
        await expect(attempt(merge)).rejects.toThrow(x.UnsortedInputError);
      });
    },
  );
});
