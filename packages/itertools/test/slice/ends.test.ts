import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { twins } from '../support/twins.js';

const values = fc.array(fc.option(fc.nat(5), { nil: undefined }), { maxLength: 8 });

describe.each(twins)('$name', ({ x, Source }) => {
  it('splits a source between dropLast and takeLast as slicing an array does', async () => {
    const count = fc.oneof(fc.nat(9), fc.constant(Infinity));
    const agrees = fc.asyncProperty(values, count, async (array, count) => {
      const cut = Math.max(array.length - count, 0);
      expect(await x.list(x.dropLast(array, count))).toEqual(array.slice(0, cut));
      expect(await x.list(x.takeLast(array, count))).toEqual(array.slice(cut));
    });
    await fc.assert(agrees);
  });

  it('pulls nothing for the last 0 values', async () => {
    const source = new Source([1]);
    expect([await x.list(x.takeLast(source, 0)), source.pulls, source.closes]).toEqual([[], 0, 1]);
  });

  it('takes the first value that fails too, if takeWhile is inclusive', async () => {
    const agrees = fc.asyncProperty(values, fc.boolean(), async (array, inclusive) => {
      const failing = array.findIndex((value) => !value);
      const expected = failing < 0 ? array : array.slice(0, failing + Number(inclusive));
      expect(await x.list(x.takeWhile(array, Boolean, { inclusive }))).toEqual(expected);
    });
    await fc.assert(agrees);
  });

  it('asks for no page after the last', async () => {
    const pages = new Source([{ hasMore: true }, { hasMore: false }, { hasMore: true }]);
    const taken = x.takeWhile(pages, (page) => page.hasMore, { inclusive: true });
    expect([await x.size(taken), pages.pulls, pages.closes]).toEqual([2, 2, 1]);
  });
});
