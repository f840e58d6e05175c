import { mustBe, show } from '#internal/arguments';
import { KeyMap } from '#internal/order';
import type { Group, GroupTable } from './group-table.js';
import type { PlannedMeasure } from './plan.js';
import { demand, fieldsOf, membersOf, restore, restoreCount, store } from './tallies/stored.js';

/**
 * All that a {@link Summary} knows, as plain JSON. Every later release reads version 1.
 *
 * A key or value that JSON cannot hold is `{ bigint: '1' }`, `{ number: 'NaN' }`, `{ date: 0 }` or
 * `{ undefined: true }`. A tally is:
 *
 * - for `sum` and `mean`, `{ count, integers, terms }`, where the terms add up to the exact sum;
 * - for `min` and `max`, the value or `null`;
 * - for `distinct`, an array of the values;
 * - for `quantile`, `{ values, nans }`, or with an `error` `{ negative, zeros, positive, nans }`. Each sign
 *   is `null` or `{ least, greatest, buckets }`, with pairs of a bucket and its count. The bucket of `x` is
 *   the integer nearest to `ln |x| * (1 + error) / (2 * error)`.
 */
export interface SummaryState {
  /** The version of this format. */
  readonly version: 1;
  /** Whether the summary has a `by`. */
  readonly grouped: boolean;
  /** Each measure, with the index of the tally that answers it. A count has none. */
  readonly measures: readonly {
    readonly name: string;
    readonly kind: string;
    readonly at?: number;
    readonly error?: number;
    readonly tally?: number;
  }[];
  /** The groups in order of first sight. */
  readonly groups: readonly {
    readonly key: unknown;
    readonly rows: number;
    readonly tallies: readonly unknown[];
  }[];
}

const CALLER = 'Summary.merge';

export function stateOf(table: GroupTable): SummaryState {
  return {
    version: 1,
    grouped: table.isGrouped,
    measures: table.plan.measures.map((measure) => ({ ...measure })),
    groups: Array.from(table.groups, ({ key, rows, tallies }) => ({
      key: store(key),
      rows,
      tallies: Array.from(tallies, (tally) => tally.save()),
    })),
  };
}

export function mergeState(table: GroupTable, state: unknown): void {
  const { version, grouped, measures, groups } = Object(state) as Record<string, unknown>;
  if (typeof version !== 'number') {
    throw new TypeError(mustBe(CALLER, 'state', "the result of a summary's toJSON()", state));
  }
  if (version !== 1) {
    throw new TypeError(
      `${CALLER}: the state has version ${version}, and this release reads only version 1`,
    );
  }
  demand(typeof grouped === 'boolean');
  if (grouped !== table.isGrouped) {
    throw new TypeError(`${CALLER}: only ${grouped ? 'the state' : 'this summary'} has a "by"`);
  }
  const places = placesOfTallies(table.plan.measures, membersOf(measures).map(fieldsOf));
  const seen = new KeyMap<true>(CALLER);
  const loaded = membersOf(groups).map((json): Group => {
    const { key, rows, tallies } = fieldsOf(json);
    const group = table.createGroup(restore(key));
    demand((grouped || group.key === undefined) && seen.get(group.key) === undefined);
    seen.set(group.key, true);
    group.rows = restoreCount(rows);
    group.tallies.forEach((tally, own) => tally.load(membersOf(tallies)[places[own] as number]));
    return group;
  });
  table.merge(loaded);
}

/** Where a state has each of our tallies. It may list the measures in another order, or share less. */
function placesOfTallies(
  own: readonly PlannedMeasure[],
  stored: readonly Readonly<Record<string, unknown>>[],
): number[] {
  const places: number[] = [];
  for (const name of new Set([...own, ...stored].map((measure) => measure.name))) {
    const ours = own.find((measure) => measure.name === name);
    const theirs = stored.find((measure) => measure.name === name);
    if (describe(ours) !== describe(theirs)) {
      throw new TypeError(
        `${CALLER}: the state is of other measures: ${show(name)} is ${describe(theirs)} there, and ${describe(ours)} here`,
      );
    }
    if (ours?.tally !== undefined) places[ours.tally] ??= restoreCount(theirs?.tally);
  }
  return places;
}

function describe(measure: { kind?: unknown; at?: unknown; error?: unknown } | undefined): string {
  if (measure === undefined) return 'missing';
  const { kind, at, error } = measure;
  const share = at === undefined ? '' : ` at ${show(at)}`;
  return `${show(kind)}${share}${error === undefined ? '' : ` within ${show(error)}`}`;
}
