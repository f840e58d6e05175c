import type { ClosableAsyncIterator } from '#internal/async';
import type { JsonSource } from '../decoding/chunks.js';
import type { ReplyOptions, StreamOptions } from '../options.js';
import { AsyncResults, streamSettingsFrom } from '../results/async-results.js';
import { quote } from '../events/text-out.js';
import { TextGatherer } from '../walk/copying/text-gatherer.js';
import { connectorOf } from './connector.js';
import type { JsonPaths } from './match.js';
import { queryFrom, type QueryOptions } from './query.js';
import type { Gathering } from './tape-selector.js';

/** How {@link selectText} reads, and which matches it gives. */
export interface SelectTextOptions
  extends StreamOptions, ReplyOptions, Pick<QueryOptions, 'where' | 'fields' | 'required'> {}

/** No larger match is taken whatever `maxMatchSize` says, so that its text fits a string. */
const LONGEST_TEXT = 0x1fff_0000;

const copying: Gathering = (_settings, deliver) => new TextGatherer(deliver);

/**
 * Like {@link select}, but yields each match as compact JSON text. It builds nothing, so digits, the
 * order of names and repeated names stay. Strings are escaped as by `JSON.stringify`. Of `fields`, a
 * missing one is left out.
 *
 * @throws JsonPathError at the call; any other JsonError after the matches before it.
 * @example
 * ```ts
 * const { value: text } = await selectText('[{ "b": 1.0, "2": [ ] }]', '$[*]').next();
 * text; // => '{"b":1.0,"2":[]}'
 * ```
 */
export function selectText(
  source: JsonSource,
  paths: JsonPaths,
  options?: SelectTextOptions,
): ClosableAsyncIterator<string> {
  const given = streamSettingsFrom(
    'selectText',
    options,
    ['where', 'fields', 'required', 'fenced'],
    source,
  );
  const settings = { ...given, maxMatchSize: Math.min(given.maxMatchSize, LONGEST_TEXT) };
  const query = queryFrom('selectText', paths, false, options);
  const connect = connectorOf(query, settings, copying);
  const textOf = options?.fields && recordWriter(Object.keys(options.fields));
  return new AsyncResults<string>('selectText', source, options, (deliver, waitFor) =>
    connect((found) => deliver(textOf ? found.map(textOf) : (found as string[])), waitFor),
  );
}

/** Makes a function that joins the texts of a record's fields, unless the gatherer has. */
function recordWriter(names: string[]): (record: unknown) => string {
  const fields = names.map((name) => ({
    name,
    first: `{${quote(name)}:`,
    later: `,${quote(name)}:`,
  }));
  return (record) => {
    if (typeof record === 'string') return record;
    let text = '';
    for (const { name, first, later } of fields) {
      const value = (record as Record<string, string | undefined>)[name];
      if (value !== undefined) text += (text === '' ? first : later) + value;
    }
    return text === '' ? '{}' : `${text}}`;
  };
}
