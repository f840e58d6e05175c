import type { Tape } from '../../tape/tape.js';
import { wideIntegerAt } from '../../tape/wide-integers.js';
import { numberOutOfRange } from '../../errors/problems.js';
import { Token } from '../../lexer/core/layout.js';
import { DEFAULT_SETTINGS, type Settings } from '../../options.js';
import { noteWork } from '../../work.js';

/** No number that the lexer calls narrow is this large. */
const WIDE_UNIT = 1e299;

/**
 * Carries the numbers that `JSON.parse` would spoil through it. In the text, the n-th of them is
 * replaced by the stand-in `${n}e299`, and in the built value the stand-in by the exact number. With
 * a function for `numbers` that is every number, so a plain `n` will do.
 */
export class WideNumbers {
  #values: unknown[] = [];
  readonly #numbers: Settings['numbers'];
  readonly #takesAll: boolean;
  readonly #takesWide: boolean;

  constructor({ numbers, allowNonFinite }: Settings = DEFAULT_SETTINGS) {
    this.#numbers = numbers;
    this.#takesAll = typeof numbers === 'function';
    this.#takesWide = numbers !== 'number' || allowNonFinite;
  }

  /** Whether any token of the window may need a stand-in. */
  mayBeIn(tape: Tape): boolean {
    return this.#takesAll || (tape.hasWideNumber && this.#takesWide);
  }

  needsStandIn(tape: Tape, token: number): boolean {
    if (tape.isWide(token)) return this.#takesWide;
    const kind = tape.kindAt(token);
    return this.#takesAll && (kind === Token.Integer || kind === Token.Decimal);
  }

  /** Keeps the number at `token`, and returns the text to put in its place. */
  standInFor(tape: Tape, token: number): string {
    noteWork('stand in for a number');
    return this.standIn(this.#valueAt(tape, token));
  }

  standIn(value: unknown): string {
    const count = this.#values.push(value);
    return this.#takesAll ? `${count}` : `${count}e299`;
  }

  /** Replaces the stand-ins in a list of built values, at any depth. Says whether all were there. */
  restore(built: unknown[]): boolean {
    const values = this.#values;
    let missing = values.length;
    if (missing === 0) return true;
    this.#values = [];
    const unit = this.#takesAll ? 1 : WIDE_UNIT;
    const pending: object[] = [built];
    while (pending.length > 0) {
      const container = pending.pop() as Record<string, unknown>;
      const keys = Array.isArray(container) ? undefined : Object.keys(container);
      const { length } = keys ?? (container as unknown as unknown[]);
      for (let index = 0; index < length; index++) {
        const key = keys ? (keys[index] as string) : index;
        const value = container[key];
        if (typeof value === 'object' && value !== null) pending.push(value);
        else if (typeof value === 'number' && value >= unit) {
          container[key] = values[Math.round(value / unit) - 1];
          if (--missing === 0) return true;
        }
      }
    }
    return false;
  }

  #valueAt(tape: Tape, token: number): unknown {
    const numbers = this.#numbers;
    if (numbers === 'number' || tape.isNonFinite(token)) return Number(tape.textAt(token));
    if (numbers !== 'auto') return numbers(tape.textAt(token));
    if (tape.kindAt(token) === Token.Integer) return wideIntegerAt(tape, token);
    const value = Number(tape.textAt(token));
    if (!Number.isFinite(value)) throw numberOutOfRange(tape.locateToken(token));
    return value;
  }
}
