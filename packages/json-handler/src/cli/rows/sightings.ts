import type { NodeTest } from '../../paths/filter/nodes.js';
import type { Condition } from '../../paths/syntax/syntax.js';
import { Met, type Probe, probesOf } from './probes.js';
import type { Cell, RowQuery } from './query.js';
import { MISSING, type Row } from './rows.js';

/** The probes of a filter, from `first` on among all, and how many still look. */
interface Watch {
  readonly first: number;
  readonly probes: Probe[];
  pending: number;
}

/** Notices the parts of a query that never meet what they expect. One that has met it costs nothing more. */
export class Sightings {
  /** For each cell and then each probe, what it has met. */
  readonly met: number[];
  readonly #cells: readonly Cell[];
  readonly #watches = new Map<Condition, Watch>();
  #pendingCells: number;

  constructor({ cells }: RowQuery) {
    this.#cells = cells;
    this.#pendingCells = cells.length;
    this.met = cells.map(() => 0);
  }

  /** Gives a test that also shows each candidate to the probes of a filter. */
  watching(condition: Condition, test: NodeTest): NodeTest {
    const watch = this.#watches.get(condition) ?? this.#watch(condition);
    const { met } = this;
    return (nodes, node) => {
      for (let index = 0; watch.pending > 0 && index < watch.probes.length; index++) {
        const place = watch.first + index;
        if ((met[place] as number) & Met.Expected) continue;
        const found = (watch.probes[index] as Probe).look(nodes, node);
        (met[place] as number) |= found | Met.Candidate;
        if (found === Met.Expected) watch.pending--;
      }
      return test(nodes, node);
    };
  }

  see(row: Row): void {
    const { met } = this;
    for (let cell = 0; this.#pendingCells > 0 && cell < this.#cells.length; cell++) {
      if ((met[cell] as number) & Met.Expected) continue;
      const isThere = row.startOf(cell) !== MISSING;
      met[cell] = isThere ? Met.Expected : Met.Candidate;
      if (isThere) this.#pendingCells--;
    }
  }

  /** Takes in what was met elsewhere, in a run of the same query. */
  merge(met: readonly number[]): void {
    met.forEach((bits, place) => ((this.met[place] as number) |= bits));
    this.#recount();
  }

  /** Gives what was met, and forgets it. */
  take(): number[] {
    const met = this.met.slice();
    this.met.fill(0);
    this.#recount();
    return met;
  }

  notesOnCells(): string[] {
    const unseen = this.#cells.filter((_, cell) => this.met[cell] === Met.Candidate);
    return unseen.map(({ label }) => `The path of ${label} was in no match`);
  }

  notesOnFilters(): string[] {
    const notes = [...this.#watches.values()].flatMap(({ first, probes }) =>
      probes.flatMap((probe, index) => {
        const met = this.met[first + index] as number;
        return met === 0 || met & Met.Expected ? [] : (probe.note(met) ?? []);
      }),
    );
    return [...new Set(notes)];
  }

  #watch(condition: Condition): Watch {
    const probes = probesOf(condition);
    const watch = { first: this.met.length, probes, pending: probes.length };
    probes.forEach(() => this.met.push(0));
    this.#watches.set(condition, watch);
    return watch;
  }

  #recount(): void {
    const pendingOf = (first: number, count: number) =>
      this.met.slice(first, first + count).filter((met) => !(met & Met.Expected)).length;
    this.#pendingCells = pendingOf(0, this.#cells.length);
    for (const watch of this.#watches.values()) {
      watch.pending = pendingOf(watch.first, watch.probes.length);
    }
  }
}
