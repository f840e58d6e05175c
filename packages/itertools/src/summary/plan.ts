import { checkFunction, checkNumber, checkOptions, mustBe, show } from '#internal/arguments';
import { Distinct } from './tallies/distinct.js';
import { Extreme } from './tallies/extreme.js';
import { Quantiles } from './tallies/quantiles.js';
import { Figure, type Tally } from './tallies/tally.js';
import { Total } from './tallies/total.js';

export type Reader = (row: unknown) => unknown;

/** A measure without its function: all that two summaries can be seen to have in common. */
export interface PlannedMeasure {
  readonly name: string;
  readonly kind: 'count' | keyof typeof TALLIES;
  readonly at?: number;
  readonly error?: number;
  /** Which of a group's tallies answers it. A count needs none. */
  readonly tally?: number;
}

/** Makes one of the tallies that each group has. */
export interface Column {
  /** Which of a row's values it takes. */
  readonly reader: number;
  readonly type: unknown;
  readonly figure: Figure;
  readonly error: number | undefined;
  readonly create: () => Tally;
}

const LEAST_ERROR = 1e-6;

const total = (label: string): Tally => new Total(label);

const TALLIES = {
  sum: total,
  mean: total,
  min: (label: string): Tally => new Extreme(label, -1),
  max: (label: string): Tally => new Extreme(label, 1),
  distinct: (label: string): Tally => new Distinct(label),
  quantile: (label: string, error?: number): Tally => new Quantiles(label, error),
};

const FIGURES = {
  sum: Figure.Sum,
  mean: Figure.Sum,
  min: Figure.Least,
  max: Figure.Greatest,
  distinct: Figure.None,
  quantile: Figure.None,
};

/** Checked measures, with each function and each tally that they need listed once. */
export class Plan {
  readonly readers: Reader[] = [];
  readonly columns: Column[] = [];
  readonly measures: readonly PlannedMeasure[];

  constructor(caller: string, measures: unknown) {
    if (typeof measures !== 'object' || measures === null || Array.isArray(measures)) {
      throw new TypeError(mustBe(caller, 'measures', 'an object', measures));
    }
    this.measures = Object.entries(measures).map(([name, measure]) =>
      measure === 'count' ? { name, kind: 'count' } : this.#include(caller, name, measure),
    );
  }

  #include(caller: string, name: string, measure: unknown): PlannedMeasure {
    const given = Object(measure) as Record<string, unknown>;
    const kinds = Object.keys(TALLIES) as (keyof typeof TALLIES)[];
    const kind = kinds.find((known) => Object.hasOwn(given, known));
    if (kind === undefined) {
      const rule = `"count" or an object with one of ${kinds.join(', ')}`;
      throw new TypeError(mustBe(caller, `measure ${show(name)}`, rule, measure));
    }
    const label = `${caller}: measure ${show(name)}`;
    checkOptions(label, given, kind === 'quantile' ? [kind, 'at', 'error'] : [kind]);
    checkFunction(label, kind, given[kind]);
    const settings = kind === 'quantile' ? quantileSettings(label, given) : {};
    const { error } = settings;

    const read = given[kind] as Reader;
    if (!this.readers.includes(read)) this.readers.push(read);
    const reader = this.readers.indexOf(read);
    const type: (label: string, error?: number) => Tally = TALLIES[kind];
    let tally = this.columns.findIndex(
      (column) => column.reader === reader && column.type === type && column.error === error,
    );
    if (tally < 0) {
      const create = () => type(label, error);
      tally = this.columns.push({ reader, type, figure: FIGURES[kind], error, create }) - 1;
    }
    return { name, kind, ...settings, tally };
  }
}

function quantileSettings(
  label: string,
  { at, error }: Record<string, unknown>,
): Pick<PlannedMeasure, 'at' | 'error'> {
  checkNumber(label, 'at', at, 'from 0 to 1', (share) => share >= 0 && share <= 1);
  if (error === undefined) return { at: at as number };
  const rule = `at least ${LEAST_ERROR} and less than 1`;
  checkNumber(label, 'error', error, rule, (share) => share >= LEAST_ERROR && share < 1);
  return { at: at as number, error: error as number };
}
