import { checkFunction } from '#internal/arguments';
import type { Ledger } from '../changes/ledger.js';
import { checkIterable } from '../failures/checks.js';
import type { OwnerOptionsWithSchemas } from '../interfaces/callbacks.js';

/** Admits what the constructor of a sequence was given. */
export function initialValues<T, C>(
  caller: string,
  ledger: Ledger<T, C>,
  values: Iterable<T>,
): T[] {
  const admitted = admitEach(caller, ledger, values);
  ledger.checkInvariant(caller, () => admitted.slice());
  return admitted;
}

/** Admits what the constructor of a stack was given, whose last value will be its first. */
export function initialPushes<T, C>(
  caller: string,
  ledger: Ledger<T, C>,
  values: Iterable<T>,
): T[] {
  const admitted = admitEach(caller, ledger, values);
  ledger.checkInvariant(caller, () => admitted.slice().reverse());
  return admitted;
}

/** As for `new Set`, the values may be a string. */
export function admitEach<T, C>(caller: string, ledger: Ledger<T, C>, values: Iterable<T>): T[] {
  checkIterable(caller, values);
  return ledger.admitAll(caller, typeof values === 'string' ? Array.from<T>(values) : values);
}

/** Makes a stack of this class from values that are listed top first. */
export function stackFrom<T, S extends { readonly size: number }>(
  StackClass: new (values: Iterable<T>, options?: OwnerOptionsWithSchemas<T>) => S,
  values: Iterable<T>,
  options?: OwnerOptionsWithSchemas<T>,
): S {
  checkFunction('from', 'this', StackClass);
  const caller = `${StackClass.name}.from`;
  checkIterable(caller, values);
  const pushes = Array.from(values).reverse();
  const stack = new StackClass(pushes, options);
  if (stack.size === pushes.length) return stack;
  throw new TypeError(`${caller}: the constructor must take the values as its first argument`);
}
