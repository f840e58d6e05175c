// Under Jest, what Node's own modules return is from another realm.
import { zipAll } from '@x/itertools';
import { flatten } from '@x/itertools/async';
import { Readable } from 'node:stream';
import { runInNewContext } from 'node:vm';
import { expect, it } from 'vitest';

const ForeignArray = runInNewContext('Array');

it('closes the unreached sources in an array of another realm', async () => {
  const streams = ForeignArray.of(Readable.from([1]), Readable.from([2]));
  const values = flatten(streams);
  await values.next();
  await values.return();
  expect(streams[1].destroyed).toBe(true);
});

it('checks the sources in such an array at the call', () => {
  expect(() => zipAll(ForeignArray.of([1], 2))).toThrow(TypeError);
});

it("keeps to the iterator of a subclass of that realm's arrays", () => {
  class Fixed extends ForeignArray {
    *values() {
      yield ['fixed'];
    }
  }
  Fixed.prototype[Symbol.iterator] = Fixed.prototype.values;
  expect([...zipAll(Fixed.of([1]))]).toEqual([['fixed']]);
});
