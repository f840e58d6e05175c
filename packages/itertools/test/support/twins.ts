import * as sync from '@x/itertools';
import * as async from '@x/itertools/async';
import { AsyncProbe, Probe } from '@x/testkit';

/** Both twins, for tests that await every result and so run on either. */
export const twins = [
  { name: 'sync', x: sync, wrap: sync.iter, Source: Probe },
  { name: 'async', x: async, wrap: async.aiter, Source: AsyncProbe },
];

/** Lets a throw of the sync twin be expected like a rejection of the async one. */
export const attempt = async (action: () => unknown) => action();

/** The twin's functions, each of which goes through the fluent method of its name. */
export function fluently(wrap) {
  const method =
    (name) =>
    (source, ...rest) =>
      wrap(source)[name](...rest);
  return new Proxy({}, { get: (_, name) => method(name) });
}

export function* failAfter(values, error) {
  yield* values;
  throw error;
}
