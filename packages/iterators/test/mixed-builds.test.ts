import { Probe } from '@x/testkit';
import { createRequire } from 'node:module';
import { expect, it } from 'vitest';

// The built files, which the test command makes first.
const esm = await import('../dist/index.js');
const cjs = createRequire(import.meta.url)('../dist/index.cjs');

it('mixes the ESM and CommonJS builds in one pipeline', () => {
  expect(esm.AbstractIterator).not.toBe(cjs.AbstractIterator);
  class Countdown extends cjs.AbstractIterator {
    left = 3;
    compute() {
      return this.left > 0 ? this.left-- : esm.DONE;
    }
  }
  const combined = new esm.CombinedIterator(new cjs.CombinedIterator(new Countdown()), [4]);
  const even = cjs.filterIterator(combined, (n) => n % 2 === 0);
  expect(cjs.toList(esm.mapIterator(even, String))).toEqual(['2', '4']);
  expect(cjs.toList(esm.mapIterator(cjs.filterIterator([0, 1, 2], Boolean), String))).toEqual([
    '1',
    '2',
  ]);
});

it('passes closing and removal between the builds', () => {
  const array = [1, 2];
  const waiting = new Probe([3]);
  const pipeline = esm.skipNulls(new cjs.CombinedIterator(esm.removable(array), waiting));
  pipeline.next();
  pipeline.remove();
  pipeline.return();
  expect([array, waiting.closes]).toEqual([[2], 1]);
});

it.each(['NoSuchElementError', 'UnsupportedOperationError', 'IllegalStateError'])(
  'recognises the %s of the other build',
  (name) => {
    class Special extends esm[name] {}
    expect(new cjs[name]()).toBeInstanceOf(esm[name]);
    expect(new Special()).toBeInstanceOf(cjs[name]);
    expect(new esm[name]()).not.toBeInstanceOf(Special);
    expect(new Error()).not.toBeInstanceOf(esm[name]);
    expect(String(new cjs[name]('why'))).toBe(`${name}: why`);
  },
);

it('keeps the names of the classes', () => {
  for (const build of [esm, cjs]) {
    const renamed = Object.keys(build).filter(
      (key) => typeof build[key] === 'function' && build[key].name !== key,
    );
    expect(renamed).toEqual(['NullSaveIterator']);
  }
});
