import { checkValues } from '../failures/checks.js';
import type { Sink } from '../interfaces/sink.js';
import { markAsBase } from './lock-down.js';
import { bindOwnMethods } from './sink-binding.js';

/**
 * The base of a `Sink`: a subclass writes `add(value)`. The base binds `add` and `addAll`.
 *
 * @example
 * ```ts
 * class Total extends AbstractSink<number> {
 *   sum = 0;
 *
 *   add(value: number) {
 *     this.sum += value;
 *     return this;
 *   }
 * }
 * new Total().addAll([1, 2, 3]).sum; // => 6
 * ```
 */
export abstract class AbstractSink<in T> implements Sink<T> {
  /** @internal */
  static readonly isBase = /* @__PURE__ */ markAsBase(this);
  /** @internal A view binds its methods when it is locked down. */
  protected static readonly $isView: boolean = false;
  /** Exists only for the compiler, which would otherwise take a sink of dogs for one of animals. */
  declare protected readonly contravariance?: (value: T) => void;

  constructor() {
    if (!new.target.$isView) bindOwnMethods(this);
  }

  /** Adds the value. */
  abstract add(value: T): this;

  /**
   * Reads all the values and then adds each, so none is added if the iterable throws. If `add`
   * throws, those before it stay.
   */
  addAll(values: Iterable<T>): this {
    checkValues('addAll', values);
    for (const value of Array.from(values)) this.add(value);
    return this;
  }
}
