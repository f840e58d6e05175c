import { JsonHandlingError } from '../errors/errors.js';
import { EventOrder } from '../events/event-order.js';
import type { HandlerCall } from '../events/handler-call.js';
import { ForwardingJsonHandler } from '../events/forwarding.js';
import { IdleJsonHandler } from '../events/idle.js';
import { checkHandler, type JsonHandler } from '../events/json-handler.js';
import { EventRelay } from '../events/relay.js';
import { checkBooleanValue, checkLongValue, checkNumberText } from '../events/value-checks.js';

function callOf(type: string): string {
  return type === 'value' ? 'a value' : `on${type.charAt(0).toUpperCase()}${type.slice(1)}`;
}

class Validator<R> extends EventRelay<R> {
  readonly #order = new EventOrder();
  readonly #checks = new IdleJsonHandler();

  protected override onEvent(event: HandlerCall): void {
    if (!this.#order.allows(event.type)) throw this.#refusal(callOf(event.type));
    if (event.type === 'name' || event.type === 'string')
      this.#checks.checkStringValue(event.value);
    else if (event.type === 'double') this.#checks.checkDoubleValue(event.value);
    else if (event.type === 'long') checkLongValue(event.value);
    else if (event.type === 'boolean') checkBooleanValue(event.value);
    else if (event.type === 'number') checkNumberText(event.value);
    this.#order.follow(event);
    super.onEvent(event);
  }

  getResult(): R {
    if (!this.#order.allows('documentBegin')) throw this.#refusal('getResult');
    return this.targets[0]?.getResult() as R;
  }

  #refusal(call: string): JsonHandlingError {
    const { allowed, path } = this.#order;
    const problem = `expected ${allowed.map(callOf).join(' or ')}, got ${call} at ${path}`;
    return new JsonHandlingError('call-order', `ValidatingJsonHandler: ${problem}`);
  }
}

/**
 * Passes events on to a target if they come in a possible order and hold JSON values: the check for
 * a driver or a filter of your own.
 *
 * @throws JsonHandlingError that says what was expected, before the target gets the call.
 * @example
 * ```ts
 * const handler = new ValidatingJsonHandler(new TextJsonHandler());
 * handler.onDocumentBegin();
 * handler.onArrayBegin();
 * handler.onNull();
 * handler.onNull(); // throws JsonHandlingError
 * ```
 */
export class ValidatingJsonHandler<R> extends ForwardingJsonHandler<R> {
  constructor(target: JsonHandler<R>) {
    checkHandler('ValidatingJsonHandler', target, 'target');
    super(new Validator([target]));
  }
}
