import {
  JsonError,
  parse,
  RecordingJsonHandler,
  selectSync,
  SelectJsonHandler,
} from '@x/json-handler';

export const utf8 = (text) => new TextEncoder().encode(text);

export function* chunked(input, size) {
  for (let at = 0; at < input.length; at += size) yield input.slice(at, at + size);
}

/** Cuts the input into chunks of the given sizes, in turn. */
export function* cut(input, sizes) {
  for (let at = 0, turn = 0; at < input.length; turn++) {
    yield input.slice(at, (at += sizes[turn % sizes.length]));
  }
}

export function errorOf(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error('Expected an error');
}

function failureOf(action) {
  try {
    action();
    return undefined;
  } catch (error) {
    if (!(error instanceof JsonError)) throw error;
    return { ...error, name: error.name, message: error.message };
  }
}

/** The events, and the error that ended them. */
export function eventsOf(input, options) {
  const handler = new RecordingJsonHandler();
  const error = failureOf(() => parse(input, handler, options));
  return { events: handler.getResult(), error };
}

/** The selected values, and the error that ended them. */
export function valuesOf(input, paths, options) {
  const values = [];
  const error = failureOf(() => {
    for (const value of selectSync(input, paths, options)) values.push(value);
  });
  return { values, error };
}

/** A subclass is driven by events, not from the tape. */
class PlainSelect extends SelectJsonHandler {}

export function matchesOf(input, paths, options, Handler = SelectJsonHandler) {
  const matches = [];
  const error = failureOf(() =>
    parse(input, new Handler(paths, (match) => matches.push(match)), options),
  );
  return { matches, error };
}

export const plainMatchesOf = (input, paths, options) =>
  matchesOf(input, paths, options, PlainSelect);

export async function collect(iterable) {
  const values = [];
  for await (const value of iterable) values.push(value);
  return values;
}

export const textOf = async (pieces) => (await collect(pieces)).join('');
