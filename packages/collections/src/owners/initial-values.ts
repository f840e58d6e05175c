import { checkIterable } from '../failures/checks.js';
import type { Ledger } from './ledger.js';

/** Admits what a constructor was given. As for `new Set`, that may be a string. */
export function initialValues<T>(caller: string, ledger: Ledger<T>, values: Iterable<T>): T[] {
  checkIterable(caller, values);
  return ledger.admitAll(caller, typeof values === 'string' ? Array.from<T>(values) : values);
}
