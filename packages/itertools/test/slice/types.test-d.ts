import * as x from '@x/itertools';
import { expectTypeOf, it } from 'vitest';

declare const mixed: (string | number)[];
declare const perhaps: boolean;
const isText = (value: unknown) => typeof value === 'string';

it('narrows by a guard only if takeWhile is not inclusive', () => {
  expectTypeOf(x.list(x.takeWhile(mixed, isText, { inclusive: false }))).toEqualTypeOf<string[]>();
  expectTypeOf(x.list(x.takeWhile(mixed, isText, { inclusive: true }))).toEqualTypeOf(mixed);
  expectTypeOf(x.iter(mixed).takeWhile(isText, { inclusive: perhaps }).toArray()).toEqualTypeOf(
    mixed,
  );
  expectTypeOf(x.iter(mixed).takeWhile(isText).toArray()).toEqualTypeOf<string[]>();
});
