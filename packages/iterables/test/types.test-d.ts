import * as x from '@x/iterables';
import { expectTypeOf, it } from 'vitest';

const mixed = [1, 'a', null];

it('narrows with a guard, and removes null', () => {
  const strings = new x.FilteredIterable(mixed, (value) => typeof value === 'string');
  expectTypeOf([...strings]).toEqualTypeOf<string[]>();
  expectTypeOf([...new x.NullFreeIterable(mixed)]).toEqualTypeOf<(string | number)[]>();
});

it('infers the values through nested iterables', () => {
  const lengths = new x.ConvertingIterable(new x.CachedIterable(['a']), (text) => text.length);
  expectTypeOf(lengths).toExtend<Iterable<number>>();
  expectTypeOf([...x.CombinedIterable.from([lengths, [1]])]).toEqualTypeOf<number[]>();
});

it('tells a protected iterable from a removable one', () => {
  const entries = new x.RemovableIterable(new Map([['a', 1]]));
  expectTypeOf(entries[Symbol.iterator]()).toEqualTypeOf<x.RemovableIterator<[string, number]>>();
  expectTypeOf(new x.RemovableIterable([1])).not.toExtend<x.ProtectedIterable<number>>();
  expectTypeOf(new x.ProtectingIterable([1])).toExtend<x.ProtectedIterable<number>>();
});
