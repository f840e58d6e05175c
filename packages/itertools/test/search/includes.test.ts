import { expect, it } from 'vitest';
import { twins } from '../support/twins.js';

const samples = [NaN, 0, -0, 0n, '0', 'NaN', undefined, null, {}, []];

it.each(twins)('$name: includes compares as an array does', async ({ x }) => {
  for (const present of samples) {
    for (const wanted of [...samples, {}]) {
      expect(await x.includes([1, present], wanted)).toBe([1, present].includes(wanted));
    }
  }
  expect(await x.includes([], undefined)).toBe(false);
});
