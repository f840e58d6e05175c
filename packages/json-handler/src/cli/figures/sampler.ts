import { Char } from '../../lexer/core/characters.js';
import { Limit } from '../../lexer/core/layout.js';
import { estimate } from '../../tape/nodes/text-nodes.js';
import { drain, newBytes } from '../rows/bytes.js';
import type { Job, Part } from '../rows/job.js';
import type { RowQuery } from '../rows/query.js';
import { MISSING, type Row } from '../rows/rows.js';
import { Dictionary } from './dictionary.js';
import type { StatsPlan } from './plan.js';
import { TimeReader, timeOfEpoch, UNITS } from './time.js';

export const DOUBLE = 8;

/**
 * What `stats` needs of some rows. The `bytes` are doubles: for each row the index of its key, and
 * then its value of each `--of`, or `NaN`.
 */
export interface Samples extends Part {
  /** Each key is the start of its period as a double, if there is a `--per`, and a line for each `--by`. */
  readonly keys: Uint8Array;
  readonly keyBounds: readonly number[];
  /** The integers that a double would round, by their place among the doubles. */
  readonly wide: ReadonlyMap<number, bigint>;
  /** How many values of each `--of` were no numbers, and last how many of `--per` were no times. */
  readonly misfits: readonly number[];
}

/** The job of `stats`. Its cells are those of `--of`, of `--per` and of `--by`. */
export class Sampler implements Job<Samples> {
  readonly query: RowQuery;
  readonly prefersLargeParts = true;
  readonly #width: number;
  readonly #floor: ((time: number) => number) | undefined;
  readonly #keys = new Dictionary();
  readonly #out = newBytes();
  readonly #times = new TimeReader();
  #wide = new Map<number, bigint>();
  readonly #misfits: number[];

  constructor(query: RowQuery, { of, per, by }: StatsPlan) {
    this.query = { ...query, cells: [...of, ...(per ? [per] : []), ...by] };
    this.#width = of.length;
    this.#floor = per && UNITS[per.name].floor;
    this.#misfits = new Array<number>(of.length + 1).fill(0);
  }

  size(): number {
    return this.#out.length + this.#keys.text.length;
  }

  add(row: Row): void {
    const out = this.#out;
    let at = out.reserve(DOUBLE * (1 + this.#width));
    out.view.setFloat64(at, this.#indexOfKey(row), true);
    for (let cell = 0; cell < this.#width; cell++) {
      at += DOUBLE;
      out.view.setFloat64(at, this.#valueOf(row, cell, at), true);
    }
    out.length = at + DOUBLE;
  }

  take(): Samples {
    const samples = {
      bytes: new Uint8Array(drain(this.#out)),
      keys: new Uint8Array(drain(this.#keys.text)),
      keyBounds: this.#keys.bounds.slice(),
      wide: this.#wide,
      misfits: this.#misfits.slice(),
    };
    this.#keys.clear();
    this.#wide = new Map();
    this.#misfits.fill(0);
    return samples;
  }

  #indexOfKey(row: Row): number {
    const { text } = this.#keys;
    let cell = this.#width;
    if (this.#floor) {
      const at = text.reserve(DOUBLE);
      text.view.setFloat64(at, this.#floor(this.#timeOf(row, cell++)), true);
      text.length = at + DOUBLE;
    }
    for (; cell < this.query.cells.length; cell++) {
      const start = row.startOf(cell);
      if (start !== MISSING) text.copy(row.text, start, row.stopOf(cell));
      text.writeByte(Char.LineFeed);
    }
    return this.#keys.indexOfLast();
  }

  #timeOf(row: Row, cell: number): number {
    const { bytes } = row.text;
    const start = row.startOf(cell);
    const stop = row.stopOf(cell);
    if (start === MISSING) return NaN;
    const time =
      bytes[start] === Char.Quote
        ? this.#times.read(bytes, start + 1, stop - 1)
        : timeOfEpoch(numberAt(bytes, start, stop));
    if (Number.isNaN(time)) (this.#misfits[cell] as number)++;
    return time;
  }

  #valueOf(row: Row, cell: number, place: number): number {
    const { bytes } = row.text;
    const start = row.startOf(cell);
    const stop = row.stopOf(cell);
    if (start === MISSING) return NaN;
    const value = numberAt(bytes, start, stop);
    if (Math.abs(value) <= Number.MAX_SAFE_INTEGER) return value;
    if (!Number.isFinite(value)) {
      (this.#misfits[cell] as number)++;
      return NaN;
    }
    const text = bytes.toString('latin1', start, stop);
    if (/^-?\d+$/.test(text)) this.#wide.set(place, BigInt(text));
    return value;
  }
}

/** The value of a number's text, and `NaN` for any other JSON. */
function numberAt(bytes: Buffer, start: number, stop: number): number {
  const first = bytes[start] as number;
  if (first > Char.Nine || first === Char.Quote) return NaN;
  const value = stop - start > Limit.ExactDigits ? NaN : estimate(bytes, start, stop);
  return Number.isNaN(value) ? Number(bytes.toString('latin1', start, stop)) : value;
}
