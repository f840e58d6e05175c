import { describeLocation, UNKNOWN_LOCATION } from '../errors/location.js';
import { JsonShapeError } from '../errors/shape-error.js';
import { offerHooks, type ParserContext } from '../events/hooks.js';
import { IdleJsonHandler } from '../events/idle.js';
import { formatPath, type JsonPathKeys } from '../paths/format.js';

/** A JSON value that is no array or object. An integer is a bigint only if it is not safe. */
export type JsonScalar = string | number | bigint | boolean | null;

/**
 * The base for a handler that needs to know where it is. A subclass writes `getResult` and any of
 * `onValue`, `onEnter` and `onLeave`, and none needs a call to `super`. With `awaitHandler` they may be async.
 *
 * @example
 * ```ts
 * class Quantities extends PathJsonHandler<number> {
 *   #sum = 0;
 *   override onValue(value: JsonScalar) {
 *     if (this.path.at(-1) !== 'qty') return;
 *     if (typeof value !== 'number') this.fail('A quantity must be a number');
 *     this.#sum += value;
 *   }
 *   override getResult() {
 *     return this.#sum;
 *   }
 * }
 * parse('[{"qty": 1}, {"qty": 2.0}]', new Quantities()); // => 3
 * parse('[{"qty": "1"}]', new Quantities()); // throws JsonShapeError
 * ```
 */
export abstract class PathJsonHandler<R> extends IdleJsonHandler<R> {
  /** The key in each open container. */
  readonly #keys: JsonPathKeys = [];
  /** How many of them lead to the present value, which may be a container that has just opened. */
  #depth = 0;
  #context: ParserContext | undefined = undefined;

  constructor() {
    super();
    offerHooks(this, { attachParser: (context) => (this.#context = context) });
  }

  /** The keys down to the present value, as a new array, which may be kept. */
  get path(): JsonPathKeys {
    return this.#keys.slice(0, this.#depth);
  }

  abstract override getResult(): R;

  /** Gets each value that is no array or object. */
  onValue(_value: JsonScalar): void {}

  /** An array or an object begins. */
  onEnter(_kind: 'array' | 'object'): void {}

  /** An array or an object ends. */
  onLeave(_kind: 'array' | 'object'): void {}

  /**
   * Refuses the present value.
   *
   * @throws JsonShapeError with the code `schema`, the path, and the place that the driver has come to.
   */
  fail(message: string): never {
    const place = this.#context?.locate() ?? UNKNOWN_LOCATION;
    const location = { ...place, path: formatPath(this.path) };
    throw new JsonShapeError('schema', describeLocation(message, location), location);
  }

  override onDocumentBegin(): void {
    this.#keys.length = this.#depth = 0;
  }

  override onArrayBegin(): void {
    this.#depth = this.#keys.push(0) - 1;
    return this.onEnter('array');
  }

  override onObjectBegin(): void {
    this.#depth = this.#keys.push('') - 1;
    return this.onEnter('object');
  }

  override onArrayEnd(): void {
    return this.#leave('array');
  }

  override onObjectEnd(): void {
    return this.#leave('object');
  }

  override onName(name: string): void {
    this.#keys[this.#keys.length - 1] = name;
  }

  override onNext(): void {
    const last = this.#keys.length - 1;
    const key = this.#keys[last];
    if (typeof key === 'number') this.#keys[last] = key + 1;
  }

  override onNull(): void {
    return this.#scalar(null);
  }

  override onBoolean(value: boolean): void {
    return this.#scalar(value);
  }

  override onString(value: string): void {
    return this.#scalar(value);
  }

  override onLong(value: number | bigint): void {
    return this.#scalar(value);
  }

  override onDouble(value: number): void {
    return this.#scalar(value);
  }

  #scalar(value: JsonScalar): void {
    this.#depth = this.#keys.length;
    return this.onValue(value);
  }

  #leave(kind: 'array' | 'object'): void {
    this.#keys.pop();
    this.#depth = this.#keys.length;
    return this.onLeave(kind);
  }
}
