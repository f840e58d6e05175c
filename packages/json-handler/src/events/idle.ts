import { show } from '#internal/arguments';
import { InvalidJsonValueError } from '../errors/errors.js';
import type { JsonHandler } from './json-handler.js';

/**
 * A handler that does nothing: the base for one that needs only some events.
 *
 * @example
 * ```ts
 * class NullCounter extends IdleJsonHandler<number> {
 *   #count = 0;
 *   override onNull() {
 *     this.#count++;
 *   }
 *   override getResult() {
 *     return this.#count;
 *   }
 * }
 * parse('[null, 1, {"a": null}]', new NullCounter()); // => 2
 * ```
 */
export class IdleJsonHandler<R = undefined> implements JsonHandler<R> {
  onDocumentBegin(): void {}
  onDocumentEnd(): void {}
  onArrayBegin(): void {}
  onArrayEnd(): void {}
  onObjectBegin(): void {}
  onObjectEnd(): void {}
  onName(_name: string): void {}
  onNext(): void {}
  onNull(): void {}
  onBoolean(_value: boolean): void {}
  onString(_value: string): void {}
  onLong(_value: number | bigint): void {}
  onDouble(_value: number): void {}

  /** Returns `undefined`. A subclass with another `R` overrides it. */
  getResult(): R {
    return undefined as R;
  }

  /**
   * Refuses a double that JSON cannot hold.
   *
   * @throws InvalidJsonValueError for `NaN`, an infinity, or what is no number.
   */
  checkDoubleValue(value: number): void {
    if (!Number.isFinite(value)) {
      throw new InvalidJsonValueError(`A double must be finite, got ${show(value)}`);
    }
  }

  /**
   * Refuses what is no string.
   *
   * @throws InvalidJsonValueError
   */
  checkStringValue(value: unknown): void {
    if (typeof value !== 'string') {
      throw new InvalidJsonValueError(`Expected a string, got ${show(value)}`);
    }
  }
}
