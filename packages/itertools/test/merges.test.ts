import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { attempt, twins } from './support/twins.js';

const keyOf = ({ key }) => key;
const side = fc
  .array(fc.nat(5), { maxLength: 10 })
  .map((keys) => keys.sort().map((key, id) => ({ key, id })));

function nestedLoopJoin(lefts, rights, duplicates) {
  const rows = [];
  const matched = new Set();
  for (const left of lefts) {
    for (const right of rights) {
      const isTaken = duplicates === 'pair' && (matched.has(left) || matched.has(right));
      if (left.key !== right.key || isTaken) continue;
      rows.push({ kind: 'both', key: left.key, left, right });
      matched.add(left).add(right);
    }
    if (!matched.has(left)) rows.push({ kind: 'left', key: left.key, left });
  }
  for (const right of rights) {
    if (!matched.has(right)) rows.push({ kind: 'right', key: right.key, right });
  }
  return rows;
}

describe.each(twins)('$name', ({ x, Source }) => {
  it('joinSorted agrees with a nested-loop join', async () => {
    const rule = fc.constantFrom('pair', 'cross');
    const property = fc.asyncProperty(
      side,
      side,
      rule,
      fc.boolean(),
      async (a, b, duplicates, reverse) => {
        const [lefts, rights] = reverse ? [a.toReversed(), b.toReversed()] : [a, b];
        const expected = nestedLoopJoin(lefts, rights, duplicates);
        expected.sort((p, q) => (reverse ? q.key - p.key : p.key - q.key));
        const rows = x.joinSorted(lefts, rights, { key: keyOf, duplicates, reverse });
        expect(await x.list(rows)).toStrictEqual(expected);
      },
    );
    await fc.assert(property, { numRuns: 400 });
  });

  it('the merges call their consumer and count as the nested-loop join says', async () => {
    const property = fc.asyncProperty(side, side, async (lefts, rights) => {
      const rows = nestedLoopJoin(lefts, rights, 'pair').sort((p, q) => p.key - q.key);
      const ofKind = (kind) => rows.filter((row) => row.kind === kind);
      const counts = ['left', 'both', 'right'].map((kind) => ofKind(kind).length);
      const merges = { mergeSorted: ofKind('both'), mergeOrHandleSorted: rows };
      for (const [name, expected] of Object.entries(merges)) {
        const consumer = vi.fn();
        expect(await x[name](lefts, keyOf, rights, keyOf, consumer)).toEqual(counts);
        expect(consumer.mock.calls).toStrictEqual(expected.map(({ left, right }) => [left, right]));
      }
      const descending = [lefts.toReversed(), keyOf, rights.toReversed(), keyOf];
      expect(await x.mergeSortedDescending(...descending, () => {})).toEqual(counts);
    });
    await fc.assert(property);
  });

  it('names the side, position and keys of unsorted input, and closes both sides', async () => {
    const [left, right] = [new Source([1, 9]), new Source([1, 5, 4, 6])];
    const merge = attempt(() => x.mergeSorted(left, Number, right, Number, () => {}));
    await expect(merge).rejects.toBeInstanceOf(x.UnsortedInputError);
    await expect(merge).rejects.toMatchObject({
      name: 'UnsortedInputError',
      message:
        'mergeSorted: the right input must be in ascending order, got 4 at position 2, after 5',
      side: 'right',
      position: 2,
      previousKey: 5,
      key: 4,
    });
    expect([left.closes, right.closes]).toEqual([1, 1]);
  });

  it('finds disorder in what remains after the other side has ended', async () => {
    const rows = x.joinSorted(
      [
        [2, 'a'],
        [2, 'b'],
      ],
      [],
      { key: x.identity, reverse: true },
    );
    await expect(attempt(() => x.list(rows))).rejects.toThrow(
      'the left input must be in descending order, got [2, "b"] at position 1, after [2, "a"]',
    );
  });

  it('collate names the source that is unsorted', async () => {
    const merged = x.collate([], [new Date(1), new Date(0)]);
    await expect(attempt(() => x.list(merged))).rejects.toMatchObject({
      side: 1,
      message: expect.stringMatching(
        /^collate: sources\[1] .* 1970-01-01T00:00:00.000Z at position 1/,
      ),
    });
  });

  it('is not fooled by a key function that reuses its array', async () => {
    const buffer = [];
    const key = (n) => ((buffer[0] = n), buffer);
    expect(await x.mergeSorted([1, 2], key, [2, 3], key, () => {})).toEqual([1, 1, 1]);
    expect(await x.list(x.sorted([2, 3, 1], { key }))).toEqual([1, 2, 3]);
    expect(await x.list(x.dedupe([1, 1, 2], key))).toEqual([1, 2]);
    expect(await x.size(x.groupBy([1, 1, 2], key))).toBe(2);
  });

  it('refuses a comparison that gives no number, rather than miscount', async () => {
    for (const compare of [(a, b) => a > b, () => NaN, () => undefined]) {
      const rows = x.joinSorted([1], [2], { key: x.identity, compare });
      await expect(attempt(() => x.list(rows))).rejects.toThrow(
        'joinSorted: the result of compare must be a number',
      );
    }
    const infinities = x.sorted([Infinity, 0, Infinity], { compare: (a, b) => a - b });
    expect(await x.list(infinities)).toEqual([0, Infinity, Infinity]);
  });
});
