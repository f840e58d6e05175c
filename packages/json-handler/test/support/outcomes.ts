import * as library from '@x/json-handler';
import * as outcomes from '../../fuzz/properties.js';

export const utf8 = (text) => new TextEncoder().encode(text);

export function* chunked(input, size) {
  for (let at = 0; at < input.length; at += size) yield input.slice(at, at + size);
}

export function errorOf(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error('Expected an error');
}

// Each of these gives `{ kept, error }`: what was delivered, and the error that ended it.

export const eventsOf = (input, options) => outcomes.eventsOf(library, input, options);

export const matchesOf = (input, paths, options) =>
  outcomes.matchesOf(library, input, paths, options);

export const plainMatchesOf = (input, paths, options) =>
  outcomes.plainMatchesOf(library, input, paths, options);

export const valuesOf = (input, paths, options) =>
  outcomes.outcomeOf(library, (keep) => {
    for (const value of library.selectSync(input, paths, options)) keep(value);
  });

export async function collect(iterable) {
  const values = [];
  for await (const value of iterable) values.push(value);
  return values;
}

export const textOf = async (pieces) => (await collect(pieces)).join('');
