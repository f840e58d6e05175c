import { checkArrayLike } from '#internal/arguments';
import {
  BooleanArrayIterator,
  ByteArrayIterator,
  DoubleArrayIterator,
  FloatArrayIterator,
  IntegerArrayIterator,
  LongArrayIterator,
  ShortArrayIterator,
} from '@x/iterators';
import { Companion } from '../walks/companion.js';

/**
 * Yields the elements of an array of booleans.
 *
 * @example
 * ```ts
 * [...new BooleanArrayIterable([true, false])]; // => [true, false]
 * ```
 */
export class BooleanArrayIterable extends Companion<BooleanArrayIterator> {
  constructor(array: readonly boolean[]) {
    checkArrayLike('BooleanArrayIterable', 'array', array);
    super(() => new BooleanArrayIterator(array));
  }
}

/**
 * Yields the elements of an array of 8-bit integers.
 *
 * @example
 * ```ts
 * [...new ByteArrayIterable(Int8Array.of(1, -1))]; // => [1, -1]
 * ```
 */
export class ByteArrayIterable extends Companion<ByteArrayIterator> {
  constructor(array: Int8Array | Uint8Array | Uint8ClampedArray) {
    checkArrayLike('ByteArrayIterable', 'array', array);
    super(() => new ByteArrayIterator(array));
  }
}

/**
 * Yields the elements of an array of 16-bit integers.
 *
 * @example
 * ```ts
 * [...new ShortArrayIterable(Int16Array.of(300))]; // => [300]
 * ```
 */
export class ShortArrayIterable extends Companion<ShortArrayIterator> {
  constructor(array: Int16Array | Uint16Array) {
    checkArrayLike('ShortArrayIterable', 'array', array);
    super(() => new ShortArrayIterator(array));
  }
}

/**
 * Yields the elements of an array of 32-bit integers.
 *
 * @example
 * ```ts
 * [...new IntegerArrayIterable(Int32Array.of(70_000))]; // => [70_000]
 * ```
 */
export class IntegerArrayIterable extends Companion<IntegerArrayIterator> {
  constructor(array: Int32Array | Uint32Array) {
    checkArrayLike('IntegerArrayIterable', 'array', array);
    super(() => new IntegerArrayIterator(array));
  }
}

/**
 * Yields the elements of an array of 64-bit integers.
 *
 * @example
 * ```ts
 * [...new LongArrayIterable(BigInt64Array.of(5n))]; // => [5n]
 * ```
 */
export class LongArrayIterable extends Companion<LongArrayIterator> {
  constructor(array: BigInt64Array | BigUint64Array) {
    checkArrayLike('LongArrayIterable', 'array', array);
    super(() => new LongArrayIterator(array));
  }
}

/**
 * Yields the elements of an array of 32-bit floats.
 *
 * @example
 * ```ts
 * [...new FloatArrayIterable(Float32Array.of(0.5))]; // => [0.5]
 * ```
 */
export class FloatArrayIterable extends Companion<FloatArrayIterator> {
  constructor(array: Float32Array) {
    checkArrayLike('FloatArrayIterable', 'array', array);
    super(() => new FloatArrayIterator(array));
  }
}

/**
 * Yields the elements of an array of 64-bit floats.
 *
 * @example
 * ```ts
 * [...new DoubleArrayIterable(Float64Array.of(0.1))]; // => [0.1]
 * ```
 */
export class DoubleArrayIterable extends Companion<DoubleArrayIterator> {
  constructor(array: Float64Array) {
    checkArrayLike('DoubleArrayIterable', 'array', array);
    super(() => new DoubleArrayIterator(array));
  }
}
