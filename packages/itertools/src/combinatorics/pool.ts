import { isNoValue, type Feed } from '../runtime/host.js';

const LONGEST_TUPLE = 16_777_216;

/** The values of a sync source, which is read no further than someone has asked. */
export class Pool<T> {
  readonly values: T[] = [];
  #input: Feed<T> | undefined;

  constructor(input: Feed<T>) {
    this.#input = input;
  }

  has(index: number): boolean {
    return index < this.values.length || (this.#input !== undefined && this.#readTo(index));
  }

  at(index: number): T {
    return this.values[index] as T;
  }

  #readTo(index: number): boolean {
    while (index >= this.values.length) {
      const value = (this.#input as Feed<T>).pull();
      if (isNoValue(value)) {
        this.#input = undefined;
        return false;
      }
      this.values.push(value);
    }
    return true;
  }
}

/** Refuses a length that no source has paid for with values, before it uses up the memory. */
export function checkTupleLength(caller: string, length: number): void {
  if (length > LONGEST_TUPLE) {
    throw new RangeError(
      `${caller}: a tuple must have at most ${LONGEST_TUPLE} values, got ${length}`,
    );
  }
}
