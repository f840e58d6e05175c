import { KeyMap } from '#internal/order';
import fc from 'fast-check';
import { isDeepStrictEqual } from 'node:util';
import { expect, it } from 'vitest';

const { key } = fc.letrec((tie) => ({
  key: fc.oneof(
    fc.constantFrom(0, 1, 2, '1', 1n, NaN, null, undefined),
    fc.nat(2).map((time) => new Date(time)),
    fc.array(tie('key'), { maxLength: 2 }),
  ),
}));

it('holds what a list of deeply compared keys holds', () => {
  const steps = fc.array(fc.tuple(fc.boolean(), key), { maxLength: 40, size: 'max' });
  fc.assert(
    fc.property(steps, (steps) => {
      const map = new KeyMap('test');
      let pairs = [];
      steps.forEach(([sets, key], value) => {
        pairs = pairs.filter(([other]) => !isDeepStrictEqual(key, other));
        if (sets) pairs.push([key, value]);
        if (sets) map.set(structuredClone(key), value);
        else map.delete(structuredClone(key));
        const expected = ([, key]) => pairs.find(([other]) => isDeepStrictEqual(key, other))?.[1];
        expect(steps.map(([, key]) => map.get(key))).toEqual(steps.map(expected));
      });
    }),
  );
});

it('compares other objects by identity, inside an array too', () => {
  const [map, object] = [new KeyMap('test'), {}];
  map.set([object], 1);
  expect([map.get([object]), map.get([{}])]).toEqual([1, undefined]);
});

it('refuses an array that contains itself', () => {
  const loop = [1];
  loop.push([loop]);
  expect(() => new KeyMap('test').get(loop)).toThrow('test: cannot compare an array that contains');
});
