import { snapshot } from '#internal/order';
import { GroupIndex } from './group-index.js';
import { Plan, type Reader } from './plan.js';
import { BATCH_ROWS, Subtotals } from './subtotals.js';
import { Quantiles } from './tallies/quantiles.js';
import type { Tally } from './tallies/tally.js';

/** The rows of one key, with a tally for each column of the plan. */
export interface Group {
  readonly key: unknown;
  rows: number;
  readonly tallies: readonly Tally[];
}

const isFiniteNumber = (value: unknown): value is number =>
  typeof value === 'number' && Number.isFinite(value);

/** The groups of a summary, in order of first sight. A change that throws has changed nothing. */
export class GroupTable {
  readonly plan: Plan;
  readonly isGrouped: boolean;
  readonly #groups: Group[] = [];
  readonly #caller: string;
  readonly #keyOf: Reader | undefined;
  readonly #byKey: GroupIndex;
  /** Copies of it have every measure's name as their own, even `__proto__`. */
  readonly #blankResult: Record<string, unknown>;
  /** For each column, its place among a row's values. */
  readonly #sources: readonly number[];
  /** Holds the finite numbers of the current row too, with `NaN` for each of its other values. */
  readonly #subtotals: Subtotals;
  readonly #values: unknown[];
  /** Every tally takes a number, as long as it has met nothing else. Until then, rows are not checked. */
  #hasOnlyNumbers = true;
  #fallbackError: number | undefined;

  constructor(caller: string, measures: unknown, keyOf?: (row: never) => unknown) {
    this.plan = new Plan(caller, measures);
    this.isGrouped = keyOf !== undefined;
    this.#caller = caller;
    this.#keyOf = keyOf as Reader | undefined;
    this.#byKey = new GroupIndex(caller);
    this.#blankResult = Object.fromEntries(this.plan.measures.map(({ name }) => [name, undefined]));
    this.#sources = this.plan.columns.map((column) => column.reader);
    this.#values = this.plan.readers.map(() => undefined);
    this.#subtotals = new Subtotals(this.plan, this.#groups);
    if (!this.isGrouped) this.#insert(this.createGroup(undefined));
  }

  get groups(): readonly Group[] {
    this.#subtotals.flush();
    return this.#groups;
  }

  add(row: unknown): void {
    const keyOf = this.#keyOf;
    const key = keyOf?.(row);
    const { readers } = this.plan;
    const subtotals = this.#subtotals;
    const { batch, next } = subtotals;
    let isPlain = true;
    for (let index = 0; index < readers.length; index++) {
      const read = readers[index] as Reader;
      const value = read(row);
      if (isFiniteNumber(value)) batch[index * BATCH_ROWS + next] = value;
      else if (!this.#noteOther(index, value)) isPlain = false;
    }
    const groupIndex = this.#groupOf(key);
    // The usual row ends here, since V8 may find no room to inline another call.
    if (groupIndex >= 0 && isPlain && this.#hasOnlyNumbers) subtotals.add(groupIndex);
    else this.#addNoted(groupIndex, key, isPlain);
  }

  /** Adds a row that has been read already: a value for each of the plan's readers. */
  addValues(key: unknown, values: readonly unknown[]): void {
    const { batch, next } = this.#subtotals;
    let isPlain = true;
    for (let index = 0; index < values.length; index++) {
      const value = values[index];
      if (isFiniteNumber(value)) batch[index * BATCH_ROWS + next] = value;
      else if (!this.#noteOther(index, value)) isPlain = false;
    }
    this.#addNoted(this.#groupOf(key), key, isPlain);
  }

  /** Keeps a value of the current row that is no finite number, and tells whether it is missing. */
  #noteOther(index: number, value: unknown): boolean {
    const { batch, next } = this.#subtotals;
    batch[index * BATCH_ROWS + next] = NaN;
    this.#values[index] = value;
    return value === undefined || value === null;
  }

  /** Gives the index of a key's group, or -1. */
  #groupOf(key: unknown): number {
    return this.isGrouped ? this.#byKey.get(key) : 0;
  }

  #addNoted(index: number, key: unknown, isPlain: boolean): void {
    if (isPlain && this.#hasOnlyNumbers) {
      this.#subtotals.add(index < 0 ? this.#insert(this.#newGroupOf(key)) : index);
    } else this.#addChecked(index, key);
  }

  #addChecked(index: number, key: unknown): void {
    const values = this.#values;
    const { batch, next } = this.#subtotals;
    for (let place = 0; place < values.length; place++) {
      const number = batch[place * BATCH_ROWS + next];
      if (!Number.isNaN(number)) values[place] = number;
    }
    this.#endSubtotals();
    const group = index < 0 ? this.#newGroupOf(key) : (this.#groups[index] as Group);
    const { tallies } = group;
    this.#check(tallies, values);
    if (index < 0) this.#insert(group);
    group.rows++;
    const sources = this.#sources;
    for (let column = 0; column < sources.length; column++) {
      const value = values[sources[column] as number];
      if (value !== undefined && value !== null) (tallies[column] as Tally).add(value);
    }
  }

  /** Takes in groups of the same plan, each of another key. */
  merge(others: readonly Group[]): void {
    this.#endSubtotals();
    const groups = others.map(({ key }) => {
      const index = this.#byKey.get(key);
      return index < 0 ? this.createGroup(key) : (this.#groups[index] as Group);
    });
    const inPairs = (action: (own: Tally, other: Tally) => void) =>
      others.forEach(({ tallies }, index) =>
        groups[index]?.tallies.forEach((own, column) => action(own, tallies[column] as Tally)),
      );
    inPairs((own, other) => own.checkMerge?.(other));
    others.forEach(({ key, rows }, index) => {
      const group = groups[index] as Group;
      if (this.#byKey.get(key) < 0) this.#insert(group);
      group.rows += rows;
    });
    inPairs((own, other) => own.merge(other));
  }

  entries(): [key: unknown, result: Record<string, unknown>][] {
    return this.groups.map((group) => [snapshot(this.#caller, group.key), this.resultOf(group)]);
  }

  resultOf({ rows, tallies }: Group): Record<string, unknown> {
    const result = { ...this.#blankResult };
    for (const measure of this.plan.measures) {
      const { name, tally } = measure;
      result[name] = tally === undefined ? rows : tallies[tally]?.result(measure);
    }
    return result;
  }

  /**
   * Turns the exact quantiles into sketches from now on, for a caller with a memory budget. The table
   * still merges the states of its own, exact measures, but can no longer be saved as one.
   */
  approximate(error: number): void {
    this.#fallbackError = error;
    for (const tally of quantilesOf(this.#groups)) tally.approximate(error);
  }

  /** Makes an empty group, which is not yet in the table. */
  createGroup(key: unknown): Group {
    return { key, rows: 0, tallies: this.plan.columns.map((column) => column.create()) };
  }

  #newGroupOf(key: unknown): Group {
    return this.createGroup(snapshot(this.#caller, key));
  }

  #endSubtotals(): void {
    this.#subtotals.flush();
    this.#hasOnlyNumbers = false;
  }

  /** Tells its index. */
  #insert(group: Group): number {
    this.#byKey.add(group.key);
    const error = this.#fallbackError;
    if (error !== undefined) for (const tally of quantilesOf([group])) tally.approximate(error);
    return this.#groups.push(group) - 1;
  }

  #check(tallies: readonly Tally[], values: readonly unknown[]): void {
    const sources = this.#sources;
    for (let column = 0; column < sources.length; column++) {
      const value = values[sources[column] as number];
      if (value !== undefined && value !== null) (tallies[column] as Tally).check(value);
    }
  }
}

function quantilesOf(groups: readonly Group[]): Quantiles[] {
  return groups.flatMap(({ tallies }) => tallies.filter((tally) => tally instanceof Quantiles));
}
