import { checkArrayLike } from '#internal/arguments';
import { ArrayIterator } from './array-iterator.js';

/**
 * Yields the elements of an array of booleans.
 *
 * @example
 * ```ts
 * [...new BooleanArrayIterator([true, false])]; // => [true, false]
 * ```
 */
export class BooleanArrayIterator extends ArrayIterator<boolean> {
  constructor(array: readonly boolean[]) {
    checkArrayLike('BooleanArrayIterator', 'array', array);
    super(array);
  }
}

/**
 * Yields the elements of an array of 8-bit integers.
 *
 * @example
 * ```ts
 * [...new ByteArrayIterator(Int8Array.of(1, -1))]; // => [1, -1]
 * ```
 */
export class ByteArrayIterator extends ArrayIterator<number> {
  constructor(array: Int8Array | Uint8Array | Uint8ClampedArray) {
    checkArrayLike('ByteArrayIterator', 'array', array);
    super(array);
  }
}

/**
 * Yields the elements of an array of 16-bit integers.
 *
 * @example
 * ```ts
 * [...new ShortArrayIterator(Int16Array.of(300))]; // => [300]
 * ```
 */
export class ShortArrayIterator extends ArrayIterator<number> {
  constructor(array: Int16Array | Uint16Array) {
    checkArrayLike('ShortArrayIterator', 'array', array);
    super(array);
  }
}

/**
 * Yields the elements of an array of 32-bit integers.
 *
 * @example
 * ```ts
 * [...new IntegerArrayIterator(Int32Array.of(70_000))]; // => [70_000]
 * ```
 */
export class IntegerArrayIterator extends ArrayIterator<number> {
  constructor(array: Int32Array | Uint32Array) {
    checkArrayLike('IntegerArrayIterator', 'array', array);
    super(array);
  }
}

/**
 * Yields the elements of an array of 64-bit integers.
 *
 * @example
 * ```ts
 * [...new LongArrayIterator(BigInt64Array.of(5n))]; // => [5n]
 * ```
 */
export class LongArrayIterator extends ArrayIterator<bigint> {
  constructor(array: BigInt64Array | BigUint64Array) {
    checkArrayLike('LongArrayIterator', 'array', array);
    super(array);
  }
}

/**
 * Yields the elements of an array of 32-bit floats.
 *
 * @example
 * ```ts
 * [...new FloatArrayIterator(Float32Array.of(0.5))]; // => [0.5]
 * ```
 */
export class FloatArrayIterator extends ArrayIterator<number> {
  constructor(array: Float32Array) {
    checkArrayLike('FloatArrayIterator', 'array', array);
    super(array);
  }
}

/**
 * Yields the elements of an array of 64-bit floats.
 *
 * @example
 * ```ts
 * [...new DoubleArrayIterator(Float64Array.of(0.1))]; // => [0.1]
 * ```
 */
export class DoubleArrayIterator extends ArrayIterator<number> {
  constructor(array: Float64Array) {
    checkArrayLike('DoubleArrayIterator', 'array', array);
    super(array);
  }
}
