import { CollectionSource, HandlerSink, ListSequence } from '@x/collections';
import type { IndexedSource, Sink, Source } from '@x/collections';
import { isMeasured, type MeasuredQuake, type Quake } from './quake.js';

const RANKED = 5;

/** Magnitudes are counted by their whole part. The outer bands take all that lies beyond them. */
export const LOWEST_BAND = -1;
export const HIGHEST_BAND = 8;

/** What is worth remembering of any number of quakes. Callers can add or read, and nothing else. */
export class Catalog {
  #count = 0;
  readonly #strongest = new ListSequence<MeasuredQuake>();
  readonly #byNetwork = new Map<string, number>();
  readonly #byBand = new Map<number, number>();

  readonly inbox: Sink<Quake> = new HandlerSink((quake) => this.#record(quake));
  /** Strongest first. Of two equally strong quakes, the one added first leads. */
  readonly strongest: IndexedSource<MeasuredQuake> = this.#strongest.asSource();
  readonly networks: Source<[name: string, count: number]> = new CollectionSource(this.#byNetwork);

  get count(): number {
    return this.#count;
  }

  countInBand(band: number): number {
    return this.#byBand.get(band) ?? 0;
  }

  #record(quake: Quake): void {
    this.#count++;
    increment(this.#byNetwork, quake.network);
    if (!isMeasured(quake)) return;

    const band = Math.min(Math.max(Math.floor(quake.magnitude), LOWEST_BAND), HIGHEST_BAND);
    increment(this.#byBand, band);

    const rank = this.#strongest.firstIndexOfMatch((other) => other.magnitude < quake.magnitude);
    this.#strongest.insert(rank ?? this.#strongest.size, quake);
    if (this.#strongest.size > RANKED) this.#strongest.removeLast();
  }
}

function increment<K>(counts: Map<K, number>, key: K): void {
  counts.set(key, (counts.get(key) ?? 0) + 1);
}
