import { mustBe, show } from '#internal/arguments';
import { roundingErrorOf } from '#internal/numbers';

/** Adds numbers as `+` does. If a bigint comes among integers, it gives their exact sum instead. */
export class Adder {
  #numbers = 0;
  #bigints: bigint | undefined;
  /** What rounding has taken from a sum of integers, in two parts, so that it seldom needs a bigint. */
  #lost = 0;
  #lostBefore = 0n;
  /** The first number that was no integer, or else a sum that was too large for a number. */
  #misfit: number | undefined;

  get total(): number | bigint {
    if (this.#bigints === undefined) return this.#numbers;
    return this.#bigints + BigInt(this.#numbers) + BigInt(this.#lost) + this.#lostBefore;
  }

  add(value: unknown, index: number): void {
    if (typeof value === 'number') {
      const sum = this.#numbers + value;
      const isPlain =
        this.#misfit !== undefined ||
        ((value | 0) === value && Math.abs(sum) <= Number.MAX_SAFE_INTEGER);
      if (!isPlain) this.#noteRounding(value, index);
      this.#numbers = sum;
    } else if (typeof value === 'bigint') {
      this.#bigints = (this.#bigints ?? 0n) + value;
      this.#refuseMisfit(index);
    } else {
      const name = `the value at position ${index}`;
      throw new TypeError(mustBe('sum', name, 'a number or a bigint', value));
    }
  }

  #noteRounding(value: number, index: number): void {
    const error = roundingErrorOf(this.#numbers, value);
    if (!Number.isInteger(value) || !Number.isFinite(error)) {
      this.#misfit = Number.isInteger(value) ? this.#numbers + value : value;
      this.#refuseMisfit(index);
    } else if (Number.isSafeInteger(this.#lost + error)) this.#lost += error;
    else this.#lostBefore += BigInt(error);
  }

  #refuseMisfit(index: number): void {
    if (this.#misfit === undefined || this.#bigints === undefined) return;
    throw new TypeError(
      `sum: only integers can be added to a bigint, got ${show(this.#misfit)} by position ${index}`,
    );
  }
}
