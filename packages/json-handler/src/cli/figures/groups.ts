import { blockOf } from '@x/itertools/node/records';
import { GroupTable } from '../../../../itertools/src/summary/group-table.js';
import { Char } from '../../lexer/core/characters.js';
import { Failure } from '../failures.js';
import { bufferOf, type Span, spanOf } from '../rows/bytes.js';
import { textOf } from '../rows/compact-text.js';
import { identityOf } from '../sorting/value-key.js';
import { counted } from '../writing/screen.js';
import { Dictionary } from './dictionary.js';
import { FIGURES, type StatsPlan } from './plan.js';
import { DOUBLE, type Samples } from './sampler.js';
import { labelOf } from './time.js';

const SKETCH_ERROR = 0.01;
/** About what a group takes beside its key, and what each `--of` adds beside its values. */
const GROUP_SIZE = 400;
const FIGURES_SIZE = 800;
const NULL = /* @__PURE__ */ spanOf('null');

interface Key {
  /** The start of its period. It is `Infinity` without one, which puts it last. */
  readonly time: number;
  /** The values of `--by` as they were first spelt, a line for each. */
  readonly lines: string;
}

/** Joins the samples of all threads into the rows of `stats`. */
export class Groups {
  readonly #plan: StatsPlan;
  readonly #table: GroupTable;
  readonly #keys: Key[] = [];
  /** The index of each key. Those that are equal as values have one, however they are spelt. */
  readonly #indexes = new Map<string, number>();
  readonly #spellings = new Dictionary();
  readonly #indexOfSpelling: number[] = [];
  readonly #misfits: number[];
  readonly #memory: number;
  readonly #roomForGroups: number;
  #sizeOfGroups = 0;
  #valueCount = 0;

  /** The values are held while they fit in `memory`. The groups themselves may take `roomForGroups`. */
  constructor(plan: StatsPlan, memory: number, roomForGroups: number) {
    this.#plan = plan;
    this.#memory = memory;
    this.#roomForGroups = roomForGroups;
    this.#misfits = new Array<number>(plan.of.length + 1).fill(0);
    const measures = plan.of.flatMap((_, index) => measuresOf(index));
    this.#table = new GroupTable('stats', Object.fromEntries(measures), () => undefined);
  }

  #isExact(): boolean {
    return DOUBLE * this.#valueCount <= this.#memory;
  }

  add(samples: Samples): void {
    const { view } = blockOf(bufferOf(samples.bytes));
    const { wide } = samples;
    const indexes = this.#indexesOf(samples);
    const values = new Array<number | bigint | undefined>(this.#plan.of.length);
    let valueCount = 0;
    for (let at = 0; at < view.byteLength; at += DOUBLE) {
      const index = indexes[view.getFloat64(at, true)];
      for (let column = 0; column < values.length; column++) {
        const value = view.getFloat64((at += DOUBLE), true);
        values[column] = Number.isNaN(value)
          ? undefined
          : wide.size > 0
            ? (wide.get(at) ?? value)
            : value;
        if (!Number.isNaN(value)) valueCount++;
      }
      this.#table.addValues(index, values);
    }
    const wasExact = this.#isExact();
    this.#valueCount += valueCount;
    samples.misfits.forEach((count, column) => ((this.#misfits[column] as number) += count));
    if (wasExact && !this.#isExact()) this.#table.approximate(SKETCH_ERROR);
  }

  /** The cells of each row as JSON: by time, then by falling count, then in the order of first sight. */
  *rows(limit: number): Generator<string[]> {
    const { per, by, of } = this.#plan;
    const table = this.#table;
    const keyOf = ({ key }: { key: unknown }) => this.#keys[key as number] as Key;
    const groups = table.groups
      .slice()
      .sort((a, b) => keyOf(a).time - keyOf(b).time || b.rows - a.rows);
    if (groups.length === 0 && !per && by.length === 0) groups.push(table.createGroup(undefined));
    for (const group of groups.slice(0, limit)) {
      const time = per ? keyOf(group).time : Infinity;
      const figures = of.length > 0 ? Object.values(table.resultOf(group)) : [];
      yield [
        ...(per ? [time === Infinity ? 'null' : `"${labelOf(per.name, time)}"`] : []),
        ...(by.length > 0 ? keyOf(group).lines.split('\n') : []),
        String(group.rows),
        ...figures.map(jsonOf),
      ];
    }
  }

  notes(): string[] {
    const { per, of } = this.#plan;
    const notes = [...of, per].flatMap((cell, column) => {
      const count = this.#misfits[column] as number;
      if (cell === undefined || count === 0) return [];
      const verb = count === 1 ? 'is' : 'are';
      return cell === per
        ? `${cell.label}: ${counted(count, 'value')} ${verb} neither ISO 8601 nor epoch seconds or milliseconds, and ${verb} counted under null`
        : `${cell.label}: Left out ${counted(count, 'value')} that ${count === 1 ? 'is no number' : 'are no numbers'}`;
    });
    if (this.#isExact()) return notes;
    const needed = Math.ceil((DOUBLE * this.#valueCount) / 1e6);
    return [...notes, `The percentiles are within 1%. Exact ones need --memory ${needed}MB`];
  }

  #indexesOf({ keys, keyBounds }: Samples): number[] {
    const block = blockOf(bufferOf(keys));
    return keyBounds.slice(0, -1).map((start, index) => {
      const stop = keyBounds[index + 1] as number;
      this.#spellings.text.copy(block, start, stop);
      return (this.#indexOfSpelling[this.#spellings.indexOfLast()] ??= this.#learn({
        block,
        start,
        stop,
      }));
    });
  }

  /** Finds or makes the group of a key that has not been spelt so before. */
  #learn({ block, start, stop }: Span): number {
    const { per, by, of } = this.#plan;
    const time = per ? block.view.getFloat64(start, true) : NaN;
    let at = per ? start + DOUBLE : start;
    const spans = by.map(() => {
      const span = { block, start: at, stop: block.bytes.indexOf(Char.LineFeed, at) };
      at = span.stop + 1;
      return span.start === span.stop ? NULL : span;
    });
    this.#makeRoom(GROUP_SIZE + FIGURES_SIZE * of.length + 3 * (stop - start));
    const identity = [time, ...spans.map(identityOf)].join(' ');
    const index = this.#indexes.get(identity) ?? this.#keys.length;
    if (index < this.#keys.length) return index;
    this.#indexes.set(identity, index);
    this.#keys.push({
      time: Number.isNaN(time) ? Infinity : time,
      lines: spans.map(textOf).join('\n'),
    });
    return index;
  }

  #makeRoom(size: number): void {
    if ((this.#sizeOfGroups += size) <= this.#roomForGroups) return;
    const room = `${Math.round(this.#roomForGroups / 1e6)} MB`;
    const problem = `There are more than ${this.#keys.length} groups, which is all that fit in ${room}`;
    throw new Failure(`${problem}. Group by something coarser, or raise --memory`);
  }
}

/** They share one function, and so the values. Rows come as values, so it is never called. */
function measuresOf(column: number): [string, object][] {
  const read = () => column;
  return FIGURES.map((figure) => [
    `${figure} ${column}`,
    figure.startsWith('p')
      ? { quantile: read, at: Number(figure.slice(1)) / 100 }
      : { [figure]: read },
  ]);
}

/** A sum can pass the greatest double. */
function jsonOf(figure: unknown): string {
  return typeof figure === 'bigint' || Number.isFinite(figure) ? String(figure) : 'null';
}
