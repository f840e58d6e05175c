import * as x from '@x/iterators';
import { expectTypeOf, it } from 'vitest';

const mixed = [1, 'a', null];
const isString = (value: unknown): value is string => typeof value === 'string';

it('narrows with a guard, and only then', () => {
  expectTypeOf([...new x.FilteredIterator(mixed, isString)]).toEqualTypeOf<string[]>();
  expectTypeOf([...x.filterIterator(mixed, isString)]).toEqualTypeOf<string[]>();
  expectTypeOf([...new x.FilteredIterator(mixed, Boolean)]).toEqualTypeOf<typeof mixed>();
});

it('removes null and undefined from the type', () => {
  expectTypeOf([...new x.NullFreeIterator(mixed)]).toEqualTypeOf<(string | number)[]>();
  expectTypeOf([...x.skipNulls([1, undefined])]).toEqualTypeOf<number[]>();
  expectTypeOf([...new x.OptionalIterator(mixed[0])]).toEqualTypeOf<(string | number)[]>();
});

it('tells a protected iterator from a removable one', () => {
  expectTypeOf(new x.ProtectingIterator([1])).toExtend<x.ProtectedIterator<number>>();
  expectTypeOf(new x.ProtectingIterator([1])).not.toExtend<x.RemovableIterator<number>>();
  expectTypeOf<x.ProtectedIterator<number>>().not.toExtend<x.RemovableIterator<number>>();
  expectTypeOf(x.removable([1])).not.toExtend<x.ProtectedIterator<number>>();
  expectTypeOf(x.removable(new Map([['a', 1]]))).toEqualTypeOf<
    x.RemovableIterator<[string, number]>
  >();
});

it('infers what each iterator yields', () => {
  expectTypeOf([...new x.ConvertingIterator([1], String)]).toEqualTypeOf<string[]>();
  expectTypeOf([...new x.IndexedIterator('a')]).toEqualTypeOf<[index: number, value: string][]>();
  expectTypeOf([...new x.InfixedIterator([1], ',')]).toEqualTypeOf<(number | string)[]>();
  expectTypeOf([...new x.PrefixedIterator([1])]).toEqualTypeOf<number[]>();
  expectTypeOf([...x.flatten([[1], new Set([2])])]).toEqualTypeOf<number[]>();
  expectTypeOf([...new x.NodeListIterator(document.childNodes)]).toEqualTypeOf<ChildNode[]>();
  expectTypeOf(x.wrap(1)).toExtend<IteratorObject<number, undefined>>();
});
