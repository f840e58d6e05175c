import { checkOptionalFunction, checkOptions, checkString, show } from '#internal/arguments';
import { InvalidJsonValueError, JsonHandlingError } from '../errors/errors.js';
import { describeLocation } from '../errors/location.js';
import { CallListener, type HandlerCall } from '../events/calls/handler-call.js';
import type { JsonHandler } from '../events/json-handler.js';
import { isNumberText } from '../events/numbers.js';
import { ChunkGate } from '../input/chunk-gate.js';
import { formatPath } from '../paths/format.js';
import { type DescribeOptions, replacerFrom } from '../stringify/replacer.js';
import { ValueWalker } from '../stringify/value-walker.js';
import { EventDriver, type JsonDriverPosition } from './event-driver.js';

/** How a {@link JsonDriver} learns where its parser is. */
export interface JsonDriverOptions {
  /** Gives the parser's present place, for errors. With a `schema`, it is asked at each value in a match. */
  readonly locate?: (() => JsonDriverPosition | undefined) | undefined;
}

const CALLS: Partial<Record<HandlerCall['type'], string>> = {
  name: 'name()',
  arrayEnd: 'end()',
  objectEnd: 'end()',
};

/** Blames the caller for an event out of order. */
class CallDriver<R> extends EventDriver<R> {
  finish(): R {
    if (!this.order.allows('documentBegin')) throw this.#refusal('finish()');
    return this.handler.getResult();
  }

  protected outOfOrder({ type }: HandlerCall): Error {
    return this.#refusal(CALLS[type] ?? 'a value');
  }

  #refusal(call: string): JsonHandlingError {
    const problem = `JsonDriver: expected ${this.#expectedCalls()}, got ${call}`;
    return new JsonHandlingError('call-order', describeLocation(problem, this.locate()));
  }

  #expectedCalls(): string {
    const { order } = this;
    if (order.allows('objectEnd')) return 'name() or end()';
    if (order.allows('arrayEnd')) return 'a value or end()';
    return order.depth === 0 ? 'a value or finish()' : 'a value';
  }
}

/**
 * Drives a handler from plain calls, so that any parser can: it adds `onNext` and the events of
 * documents. It holds only the keys of the open containers. After an error it takes no more calls.
 *
 * @throws JsonHandlingError for a call out of order, before the handler hears of it.
 * @example
 * ```ts
 * const driver = new JsonDriver(new TextJsonHandler());
 * driver.beginObject();
 * driver.name('price');
 * driver.number('1.50');
 * driver.name('tags');
 * driver.value(['a', 'b']);
 * driver.end();
 * driver.finish(); // => '{"price":1.50,"tags":["a","b"]}'
 * ```
 */
export class JsonDriver<R> {
  readonly #gate = new ChunkGate('JsonDriver', 'finish()');
  readonly #driver: CallDriver<R>;
  /** The driver puts in the commas itself. */
  readonly #walkedEvents = new CallListener((event) => {
    if (event.type !== 'next') this.#driver.addWithComma(event);
  });

  constructor(handler: JsonHandler<R>, options?: JsonDriverOptions) {
    checkOptions('JsonDriver', options, ['locate']);
    const locate = options?.locate;
    checkOptionalFunction('JsonDriver', 'locate', locate);
    this.#driver = new CallDriver('JsonDriver', handler, () => locate?.());
  }

  /** Begins an array. */
  beginArray(): void {
    this.#add({ type: 'arrayBegin' });
  }

  /** Begins an object. */
  beginObject(): void {
    this.#add({ type: 'objectBegin' });
  }

  /** Ends the innermost array or object. */
  end(): void {
    this.#add({ type: this.#driver.order.allows('arrayEnd') ? 'arrayEnd' : 'objectEnd' });
  }

  /** Gives the name of the next value in an object. */
  name(text: string): void {
    checkString('JsonDriver.name', 'text', text);
    this.#add({ type: 'name', value: text });
  }

  /**
   * Adds a scalar or a whole subtree, as `describeValue` sees it.
   *
   * @throws InvalidJsonValueError with the path, for `undefined`, `NaN`, an infinity or a cycle.
   */
  value(value: unknown, options?: DescribeOptions): void {
    checkOptions('JsonDriver.value', options, ['replacer']);
    const replacer = replacerFrom('JsonDriver.value', options);
    const { order } = this.#driver;
    const walker = new ValueWalker(this.#walkedEvents, { replacer });
    // Only the walker's errors need the keys, which cost a copy.
    const mayFail = replacer !== undefined || !isPlainScalar(value);
    this.#gate.pass(() => walker.walk(value, mayFail ? order.keysOfNextValue() : []), 'open');
  }

  /**
   * Adds a number whose digits matter.
   *
   * @throws InvalidJsonValueError if `text` is not a JSON number.
   */
  number(text: string): void {
    this.#gate.pass(() => {
      if (!isNumberText(text)) {
        const path = formatPath(this.#driver.order.keysOfNextValue());
        throw new InvalidJsonValueError(
          `Expected the text of a JSON number, got ${show(text)}`,
          path,
        );
      }
      this.#driver.addWithComma({ type: 'number', value: text });
    }, 'open');
  }

  /** Returns the handler's result. Each root before it was a document. */
  finish(): R {
    return this.#gate.pass(() => this.#driver.finish(), 'ended');
  }

  #add(event: HandlerCall): void {
    this.#gate.pass(() => this.#driver.addWithComma(event), 'open');
  }
}

function isPlainScalar(value: unknown): boolean {
  return (
    typeof value === 'string' ||
    typeof value === 'boolean' ||
    value === null ||
    Number.isFinite(value)
  );
}
