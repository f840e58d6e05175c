import { expect, it } from 'vitest';
import { bundleSize } from './bundle-size.js';

it.each([
  ['map', '@x/itertools', 2500],
  ['ListSequence', '@x/collections', 11_000],
  ['IdleJsonHandler', '@x/json-handler', 1000],
  ['PartialJsonParser', '@x/json-handler', 24_000],
  ['partialValues', '@x/json-handler', 30_000],
])('importing only %s from %s costs under %i bytes', (name, entryPoint, limit) => {
  expect(bundleSize(entryPoint, `{ ${name} }`)).toBeLessThan(limit);
});
