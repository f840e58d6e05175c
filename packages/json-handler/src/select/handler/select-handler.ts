import { checkFunction } from '#internal/arguments';
import { isPromiseLike } from '#internal/async';
import { offerTapeShortcut } from '../../events/emitters/open-input.js';
import { CallQueue } from '../../results/call-queue.js';
import { ForwardingJsonHandler } from '../../events/forwarding.js';
import { type MatchOptions, settingsFrom, type WaitFor } from '../../options.js';
import { MatchCollector } from './match-collector.js';
import { finishMatch, type JsonMatch, type JsonPaths } from '../match.js';
import { type Query, QUERY_OPTIONS, queryFrom, type QueryOptions } from '../query.js';
import { type SchemaCheck, Skipped } from '../schemas/schema-check.js';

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
  constructor(
    paths: JsonPaths,
    onMatch: (match: JsonMatch<T>) => void,
    options?: MatchOptions & QueryOptions<T>,
  ) {
    settingsFrom(CALLER, options, ['numbers', 'duplicateNames', 'maxMatchSize', ...QUERY_OPTIONS]);
    const query = queryFrom(CALLER, paths, true, options);
    checkFunction(CALLER, 'onMatch', onMatch);
    const report = reporterOf(onMatch as (match: unknown) => unknown, query.check);
    const collector = collectorOf(query, report, { ...options });
    super(collector.input);
    offerTapeShortcut(this, {
      prototype: SelectJsonHandler.prototype,
      consumerFor: (settings) =>
        collector.tapeConsumerFor(settings, (found) => {
          for (const match of found) report(finishMatch(match), false, settings.waitFor);
        }),
    });
  }

  /** Returns `undefined`, unless a `required` path was not found. */
  override getResult(): undefined {
    super.getResult();
  }
}

function collectorOf(query: Query, report: MatchReporter, options: MatchOptions) {
  const calls = new CallQueue();
  const collector: MatchCollector = new MatchCollector(query, options, () => {
    const mayWait = (calls.takesTurns = collector.awaitsHandler);
    for (const match of collector.selection.take())
      calls.add(() => report(finishMatch(match), mayWait, collector.waitFor));
    return calls.pending;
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
