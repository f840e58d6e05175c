import { checkFunction } from '#internal/arguments';
import { AbstractSink } from '../bases/abstract-sink.js';
import { lockDownSink } from '../bases/sink-binding.js';

/**
 * A write-only view that calls a function with each value, and with nothing else.
 *
 * @example
 * ```ts
 * let sum = 0;
 * const sink = new HandlerSink((value: number) => (sum += value)).add(1);
 * [2, 3].forEach(sink.add);
 * sum; // => 6
 * ```
 */
export class HandlerSink<in T> extends AbstractSink<T> {
  /** @internal */
  protected static override readonly $isView = true;
  readonly #handler: (value: T) => void;

  constructor(handler: (value: T) => void) {
    super();
    checkFunction('HandlerSink', 'handler', handler);
    this.#handler = handler;
    lockDownSink(this);
  }

  add(value: T): this {
    const handler = this.#handler;
    handler(value);
    return this;
  }
}
