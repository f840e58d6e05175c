import { HandlerSink, ListSequence, type IndexedSource, type Sink } from '@x/collections';
import { map, sum, Summary } from '@x/itertools';
import { isMeasured, type MeasuredQuake, type Quake } from './quake.js';

const RANKED = 5;

/** Magnitudes are counted by their whole part. The outer bands take all that lies beyond them. */
export const LOWEST_BAND = -1;
export const HIGHEST_BAND = 8;

const bandOf = ({ magnitude }: MeasuredQuake) =>
  Math.min(Math.max(Math.floor(magnitude), LOWEST_BAND), HIGHEST_BAND);

/** What is worth remembering of any number of quakes. Callers can add or read, and nothing else. */
export class Catalog {
  readonly #strongest = new ListSequence<MeasuredQuake>();
  readonly #byNetwork = new Summary({ count: 'count' }, { by: (quake: Quake) => quake.network });
  readonly #byBand = new Summary({ count: 'count' }, { by: bandOf });

  readonly inbox: Sink<Quake> = new HandlerSink((quake) => this.#record(quake));
  /** Strongest first. Of two equally strong quakes, the one added first leads. */
  readonly strongest: IndexedSource<MeasuredQuake> = this.#strongest.asSource();

  get networks(): [name: string, count: number][] {
    return this.#byNetwork.entries().map(([name, { count }]) => [name, count]);
  }

  get count(): number {
    return sum(map(this.networks, ([, count]) => count));
  }

  countInBand(band: number): number {
    return new Map(this.#byBand.entries()).get(band)?.count ?? 0;
  }

  #record(quake: Quake): void {
    this.#byNetwork.add(quake);
    if (!isMeasured(quake)) return;
    this.#byBand.add(quake);

    const rank = this.#strongest.firstIndexOfMatch((other) => other.magnitude < quake.magnitude);
    this.#strongest.insert(rank ?? this.#strongest.size, quake);
    if (this.#strongest.size > RANKED) this.#strongest.removeLast();
  }
}
