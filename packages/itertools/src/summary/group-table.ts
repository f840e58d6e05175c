import { KeyMap, snapshot } from '#internal/order';
import { Plan, type Reader } from './plan.js';
import { Quantiles } from './tallies/quantiles.js';
import type { Tally } from './tallies/tally.js';

/** The rows of one key, with a tally for each column of the plan. */
export interface Group {
  readonly key: unknown;
  rows: number;
  readonly tallies: readonly Tally[];
}

/** The groups of a summary, in order of first sight. A change that throws has changed nothing. */
export class GroupTable {
  readonly plan: Plan;
  readonly isGrouped: boolean;
  readonly groups: Group[] = [];
  readonly #caller: string;
  readonly #keyOf: Reader | undefined;
  readonly #byKey: KeyMap<Group>;
  /** For each column, its place among a row's values. */
  readonly #sources: readonly number[];
  readonly #values: unknown[];
  /** Every tally takes a number, as long as it has met nothing else. Until then, rows need no check. */
  #hasOnlyNumbers = true;
  #fallbackError: number | undefined;

  constructor(caller: string, measures: unknown, keyOf?: (row: never) => unknown) {
    this.plan = new Plan(caller, measures);
    this.isGrouped = keyOf !== undefined;
    this.#caller = caller;
    this.#keyOf = keyOf as Reader | undefined;
    this.#byKey = new KeyMap(caller);
    this.#sources = this.plan.columns.map((column) => column.reader);
    this.#values = this.plan.readers.map(() => undefined);
    if (!this.isGrouped) this.#insert(this.createGroup(undefined));
  }

  add(row: unknown): void {
    const keyOf = this.#keyOf;
    const key = keyOf?.(row);
    const { readers } = this.plan;
    const values = this.#values;
    for (let index = 0; index < readers.length; index++) {
      const read = readers[index] as Reader;
      values[index] = read(row);
    }
    this.addValues(key, values);
  }

  /** Adds a row that has been read already: a value for each of the plan's readers. */
  addValues(key: unknown, values: readonly unknown[]): void {
    const known = this.isGrouped ? this.#byKey.get(key) : this.groups[0];
    const group = known ?? this.createGroup(snapshot(this.#caller, key));
    const { tallies } = group;
    if (!(this.#hasOnlyNumbers &&= areNumbers(values))) this.#check(tallies, values);
    if (known === undefined) this.#insert(group);
    group.rows++;
    const sources = this.#sources;
    for (let column = 0; column < sources.length; column++) {
      const value = values[sources[column] as number];
      if (value !== undefined && value !== null) (tallies[column] as Tally).add(value);
    }
  }

  /** Takes in groups of the same plan, each of another key. */
  merge(others: readonly Group[]): void {
    this.#hasOnlyNumbers = false;
    const groups = others.map(({ key }) => this.#byKey.get(key) ?? this.createGroup(key));
    const inPairs = (action: (own: Tally, other: Tally) => void) =>
      others.forEach(({ tallies }, index) =>
        groups[index]?.tallies.forEach((own, column) => action(own, tallies[column] as Tally)),
      );
    inPairs((own, other) => own.checkMerge?.(other));
    others.forEach(({ key, rows }, index) => {
      const group = groups[index] as Group;
      if (this.#byKey.get(key) === undefined) this.#insert(group);
      group.rows += rows;
    });
    inPairs((own, other) => own.merge(other));
  }

  entries(): [key: unknown, result: Record<string, unknown>][] {
    return this.groups.map(({ key, rows, tallies }) => {
      const results = this.plan.measures.map((measure): [string, unknown] => [
        measure.name,
        measure.tally === undefined ? rows : tallies[measure.tally]?.result(measure),
      ]);
      return [snapshot(this.#caller, key), Object.fromEntries(results)];
    });
  }

  /** How many bytes the exact quantiles hold. It looks at every group. */
  exactBytes(): number {
    return quantilesOf(this.groups).reduce((bytes, tally) => bytes + tally.exactBytes, 0);
  }

  /**
   * Turns the exact quantiles into sketches from now on, for a caller with a memory budget. The table
   * still merges the states of its own, exact measures, but can no longer be saved as one.
   */
  approximate(error: number): void {
    this.#fallbackError = error;
    for (const tally of quantilesOf(this.groups)) tally.approximate(error);
  }

  /** Makes an empty group, which is not yet in the table. */
  createGroup(key: unknown): Group {
    return { key, rows: 0, tallies: this.plan.columns.map((column) => column.create()) };
  }

  #insert(group: Group): void {
    this.#byKey.set(group.key, group);
    this.groups.push(group);
    const error = this.#fallbackError;
    if (error !== undefined) for (const tally of quantilesOf([group])) tally.approximate(error);
  }

  #check(tallies: readonly Tally[], values: readonly unknown[]): void {
    const sources = this.#sources;
    for (let column = 0; column < sources.length; column++) {
      const value = values[sources[column] as number];
      if (value !== undefined && value !== null) (tallies[column] as Tally).check(value);
    }
  }
}

/** Whether each value is missing, or a number other than `NaN`. */
function areNumbers(values: readonly unknown[]): boolean {
  for (let index = 0; index < values.length; index++) {
    const value = values[index];
    if (typeof value === 'number' ? Number.isNaN(value) : value !== undefined && value !== null) {
      return false;
    }
  }
  return true;
}

function quantilesOf(groups: readonly Group[]): Quantiles[] {
  return groups.flatMap(({ tallies }) => tallies.filter((tally) => tally instanceof Quantiles));
}
