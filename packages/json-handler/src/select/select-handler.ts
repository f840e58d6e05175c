import { checkFunction } from '#internal/arguments';
import { isPromiseLike } from '#internal/async';
import { offerTapeConsumer } from '../events/emitters/open-input.js';
import type { TapeConsumer } from '../tape/tape.js';
import { CallQueue } from '../results/call-queue.js';
import { ForwardingJsonHandler } from '../events/forwarding.js';
import { withOptions } from '../events/value-builder.js';
import { type MatchOptions, type Settings, settingsFrom, type WaitFor } from '../options.js';
import { MatchCollector } from './match-collector.js';
import type { JsonMatch, JsonPaths } from './match.js';
import { type Query, QUERY_OPTIONS, queryFrom, type QueryOptions } from './query.js';
import { type SchemaCheck, Skipped } from './schema-check.js';
import type { Selection } from './selection.js';
import { TapeSelector } from './tape-selector.js';

const CALLER = 'SelectJsonHandler';

/** Gives a match to the callback, through the schema if there is one. Returns what may be awaited. */
type MatchReporter = (match: JsonMatch, mayWait: boolean, waitFor: WaitFor | undefined) => unknown;

/**
 * Calls `onMatch` with each value that one of the paths selects, as soon as it is complete. It holds
 * one match at a time, with the matches inside it. Under `awaitHandler`, a promise from `onMatch` or
 * from the `schema` is awaited before the next call.
 *
 * @throws JsonPathError if a path is malformed or cannot stream; JsonShapeError for a match that
 * fails the `schema`, and from `getResult` for a `required` path that was not found.
 * @example
 * ```ts
 * const found: JsonMatch[] = [];
 * describeValue({ a: [7] }, new SelectJsonHandler('$.a[*]', (match) => found.push(match)));
 * found; // => [{ value: 7, path: ['a', 0], selector: '$.a[*]' }]
 * ```
 */
export class SelectJsonHandler<T = unknown> extends ForwardingJsonHandler<undefined> {
  readonly #query: Query;
  readonly #report: MatchReporter;
  readonly #options: MatchOptions;
  /** The run that began last. */
  #selection: Selection;

  constructor(
    paths: JsonPaths,
    onMatch: (match: JsonMatch<T>) => void,
    options?: MatchOptions & QueryOptions<T>,
  ) {
    settingsFrom(CALLER, options, ['numbers', 'duplicateNames', 'maxMatchSize', ...QUERY_OPTIONS]);
    const query = queryFrom(CALLER, paths, true, options);
    checkFunction(CALLER, 'onMatch', onMatch);
    const report = reporterOf(onMatch as (match: unknown) => unknown, query.check);
    const selection = query.start();
    const ownOptions = { ...options };
    super(collectorOf(selection, report, ownOptions).input);
    this.#query = query;
    this.#report = report;
    this.#options = ownOptions;
    this.#selection = selection;
    offerTapeConsumer(this, (settings) => this.#tapeConsumer(settings));
  }

  /** Returns `undefined`, unless a `required` path was not found. */
  override getResult(): undefined {
    this.#selection.end();
    return undefined;
  }

  /** Events can be done without, unless a subclass or a spy listens to them. */
  #tapeConsumer(settings: Settings): TapeConsumer | undefined {
    const isPlain = Object.getPrototypeOf(this) === SelectJsonHandler.prototype;
    if (!isPlain || Object.keys(this).length > 0) return undefined;
    this.#selection = this.#query.start();
    return new TapeSelector(this.#selection, withOptions(settings, this.#options), (found) => {
      for (const match of found) this.#report(match as JsonMatch, false, settings.waitFor);
    });
  }
}

function collectorOf(selection: Selection, report: MatchReporter, options: MatchOptions) {
  const calls = new CallQueue();
  const collector: MatchCollector = new MatchCollector(selection, options, () => {
    const mayWait = (calls.takesTurns = collector.awaitsHandler);
    for (const match of selection.commit())
      calls.add(() => report(match as JsonMatch, mayWait, collector.waitFor));
    return calls.pending as undefined;
  });
  return collector;
}

function reporterOf(onMatch: (match: unknown) => unknown, check?: SchemaCheck): MatchReporter {
  if (check === undefined) return (match) => onMatch(match);
  const pass = (result: unknown) => (result instanceof Skipped ? result.promise : onMatch(result));
  return (match, mayWait, waitFor) => {
    if (!mayWait) {
      const result = check.applyNow(match, 'Use parseStream with awaitHandler: true', waitFor);
      return result instanceof Skipped ? waitFor?.(result.promise) : onMatch(result);
    }
    const answer = check.validate(match);
    if (!isPromiseLike(answer)) return pass(check.conclude(match, answer));
    return answer.then((late) => pass(check.conclude(match, late)));
  };
}
