import { demand, fieldsOf, membersOf, restoreCount, restoreNumber, store } from './stored.js';

/** Positive numbers, counted in buckets of one width on a logarithmic scale. The two ends are exact. */
class Magnitudes {
  count = 0;
  readonly #width: number;
  readonly #buckets = new Map<number, number>();
  #least = Infinity;
  #greatest = 0;

  constructor(error: number) {
    // A little under 2 ln(1 + error), which leaves room for the rounding of logarithms.
    this.#width = (2 * error) / (1 + error);
  }

  add(value: number): void {
    this.#count(Math.round(Math.log(value) / this.#width), 1);
    this.#reach(value, value);
  }

  merge(other: Magnitudes): void {
    other.#buckets.forEach((count, bucket) => this.#count(bucket, count));
    this.#reach(other.#least, other.#greatest);
  }

  at(rank: number): number {
    if (rank === 0) return this.#least;
    let passed = 0;
    for (const bucket of rank < this.count - 1
      ? new Float64Array(this.#buckets.keys()).sort()
      : []) {
      passed += this.#buckets.get(bucket) as number;
      if (passed <= rank) continue;
      return Math.min(Math.max(Math.exp(bucket * this.#width), this.#least), this.#greatest);
    }
    return this.#greatest;
  }

  save(): unknown {
    if (this.count === 0) return null;
    const buckets: unknown[] = [];
    this.#buckets.forEach((count, bucket) => buckets.push([store(bucket), count]));
    return { least: store(this.#least), greatest: store(this.#greatest), buckets };
  }

  load(json: unknown): void {
    if (json === null) return;
    const { least, greatest, buckets } = fieldsOf(json);
    this.#reach(restoreNumber(least), restoreNumber(greatest));
    demand(this.#least > 0 && this.#least <= this.#greatest);
    for (const pair of membersOf(buckets)) {
      const members = membersOf(pair);
      this.#count(restoreNumber(members[0]), restoreCount(members[1]));
    }
  }

  #count(bucket: number, count: number): void {
    this.#buckets.set(bucket, (this.#buckets.get(bucket) ?? 0) + count);
    this.count += count;
  }

  #reach(least: number, greatest: number): void {
    if (least < this.#least) this.#least = least;
    if (greatest > this.#greatest) this.#greatest = greatest;
  }
}

/**
 * Knows the number at each rank to within a share of itself, whatever the order in which they came. The
 * method is that of DDSketch. Since the numbers next to zero are exact, the bound also holds between them.
 */
export class Sketch {
  readonly #negative: Magnitudes;
  readonly #positive: Magnitudes;
  #zeros = 0;

  constructor(error: number) {
    this.#negative = new Magnitudes(error);
    this.#positive = new Magnitudes(error);
  }

  get count(): number {
    return this.#negative.count + this.#zeros + this.#positive.count;
  }

  /** Takes any number but `NaN`. */
  add(value: number): void {
    if (value > 0) this.#positive.add(value);
    else if (value < 0) this.#negative.add(-value);
    else this.#zeros++;
  }

  merge(other: Sketch): void {
    this.#negative.merge(other.#negative);
    this.#zeros += other.#zeros;
    this.#positive.merge(other.#positive);
  }

  at(rank: number): number {
    const negatives = this.#negative.count;
    if (rank < negatives) return -this.#negative.at(negatives - 1 - rank);
    return rank < negatives + this.#zeros ? 0 : this.#positive.at(rank - negatives - this.#zeros);
  }

  save(): object {
    return { negative: this.#negative.save(), zeros: this.#zeros, positive: this.#positive.save() };
  }

  load(json: unknown): void {
    const { negative, zeros, positive } = fieldsOf(json);
    this.#negative.load(negative);
    this.#zeros = restoreCount(zeros);
    this.#positive.load(positive);
  }
}
