import type { Tape } from '../engine/tape.js';
import { wideIntegerAt } from '../engine/wide-integers.js';
import { numberOutOfRange } from '../errors/problems.js';
import { Token } from '../lexer/core/layout.js';

/** No number that the lexer calls narrow is this large. */
const UNIT = 1e299;

/**
 * Carries the numbers that `JSON.parse` would spoil through it. In the text, the n-th of them is
 * replaced by the stand-in `${n}e299`, and in the built value the stand-in by the exact number.
 */
export class WideNumbers {
  #values: (number | bigint)[] = [];
  readonly #isExact: boolean;

  /** Unless it `isExact`, numbers are rounded and may overflow, and only `NaN` and the like need it. */
  constructor(isExact = true) {
    this.#isExact = isExact;
  }

  /** Keeps the number at `token`, and returns the text to put in its place. */
  standInFor(tape: Tape, token: number): string {
    const head = tape.workspace.words[token] as number;
    if (!this.#isExact || head & Token.NonFinite) return this.standIn(Number(tape.textAt(token)));
    const isInteger = (head & Token.KindMask) === Token.Integer;
    const value = isInteger ? wideIntegerAt(tape, token) : Number(tape.textAt(token));
    if (value === Infinity || value === -Infinity) throw numberOutOfRange(tape.locateToken(token));
    return this.standIn(value);
  }

  standIn(value: number | bigint): string {
    return `${this.#values.push(value)}e299`;
  }

  /** Replaces the stand-ins in a list of built values, at any depth. Says whether all were there. */
  restore(built: unknown[]): boolean {
    const values = this.#values;
    let missing = values.length;
    if (missing === 0) return true;
    this.#values = [];
    const pending: object[] = [built];
    while (pending.length > 0) {
      const container = pending.pop() as Record<string, unknown>;
      const keys = Array.isArray(container) ? undefined : Object.keys(container);
      const { length } = keys ?? (container as unknown as unknown[]);
      for (let index = 0; index < length; index++) {
        const key = keys ? (keys[index] as string) : index;
        const value = container[key];
        if (typeof value === 'object' && value !== null) pending.push(value);
        else if (typeof value === 'number' && value >= UNIT) {
          container[key] = values[Math.round(value / UNIT) - 1];
          if (--missing === 0) return true;
        }
      }
    }
    return false;
  }
}
