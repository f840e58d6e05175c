import { expect, it } from 'vitest';
import { countAlive, growthSince, retainedBytes } from '../src/garbage.js';

it('countAlive outwaits a passing hold, and still counts a lasting one', async () => {
  const held = [{}, {}];
  const references = held.map((value) => new WeakRef(value));
  setTimeout(() => held.pop(), 30);
  expect(await countAlive(references)).toBe(1);
  expect(held).toHaveLength(1);
});

it('growthSince outwaits a passing hold, and still measures a lasting one', async () => {
  const before = retainedBytes();
  const held = [new ArrayBuffer(10e6), new ArrayBuffer(50e6)];
  setTimeout(() => held.pop(), 30);
  expect(await growthSince(before, 1e6)).toSatisfy((bytes) => bytes > 5e6 && bytes < 20e6);
  expect(held).toHaveLength(1);
});
