import { roundingErrorOf } from './rounding.js';

/** Every finite number is a whole multiple of 2 to the minus this, which is called a unit here. */
const SCALE = 1074n;

const bits = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

function toUnits(value: number): bigint {
  bits.setFloat64(0, Math.abs(value));
  const word = bits.getBigUint64(0);
  const exponent = word >> 52n;
  const units =
    exponent === 0n ? word : (BigInt.asUintN(52, word) | (1n << 52n)) << (exponent - 1n);
  return value < 0 ? -units : units;
}

/** The nearest number. */
function fromUnits(units: bigint): number {
  const magnitude = units < 0n ? -units : units;
  const shift = BigInt(Math.max(0, magnitude.toString(16).length * 4 - 64));
  const leading = magnitude >> shift;
  // The last bit stands for all that were cut off, so that nothing is taken for a tie.
  const rounded = Number(leading << shift === magnitude ? leading : leading | 1n);
  return (units < 0n ? -rounded : rounded) * 2 ** Number(shift - SCALE);
}

/** A sum that loses nothing, and so does not depend on the order of its terms. */
export class ExactSum {
  #high = 0;
  /** What rounding took from `#high`. The two hold 106 bits, which is enough for most data. */
  #low = 0;
  /** All else that is finite, in units. */
  #rest = 0n;
  /** The sum of the infinities and `NaN`s. */
  #beyond = 0;

  add(term: number | bigint): void {
    if (typeof term === 'bigint') {
      this.#rest += term << SCALE;
      return;
    }
    const error = roundingErrorOf(this.#high, term);
    if (error === 0) this.#high += term;
    else this.#addInexact(term, error);
  }

  #addInexact(term: number, error: number): void {
    if (Number.isFinite(error)) {
      const remainder = roundingErrorOf(this.#low, error);
      this.#high += term;
      this.#low += error;
      if (remainder !== 0) this.#rest += toUnits(remainder);
    } else if (Number.isFinite(term)) this.#rest += toUnits(term);
    else this.#beyond += term;
  }

  /** The number that is nearest to the sum. */
  toNumber(): number {
    if (this.#beyond !== 0) return this.#beyond;
    if (this.#rest === 0n) return this.#high + this.#low;
    return fromUnits(this.#units());
  }

  /** The quotient is finite if it can be, even if the sum is too large for a number. */
  dividedBy(count: number): number {
    const sum = this.toNumber();
    if (Number.isFinite(sum) || this.#beyond !== 0) return sum / count;
    return fromUnits(this.#units() / BigInt(count));
  }

  #units(): bigint {
    return toUnits(this.#high) + toUnits(this.#low) + this.#rest;
  }

  /** The sum, if all its terms were integers. */
  toBigInt(): bigint {
    return BigInt(this.#high) + BigInt(this.#low) + (this.#rest >> SCALE);
  }

  /** A few terms with the same sum. */
  terms(): (number | bigint)[] {
    const whole = this.#rest >> SCALE;
    const terms = [this.#high, this.#low, this.#beyond, whole];
    for (let fraction = this.#rest - (whole << SCALE); fraction !== 0n;) {
      const term = fromUnits(fraction);
      terms.push(term);
      fraction -= toUnits(term);
    }
    return terms.filter((term) => term !== 0 && term !== 0n);
  }
}
