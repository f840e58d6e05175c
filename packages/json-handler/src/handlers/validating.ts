import { JsonHandlingError } from '../errors/errors.js';
import { EventOrder } from '../events/calls/event-order.js';
import type { HandlerCall } from '../events/calls/handler-call.js';
import { ForwardingJsonHandler } from '../events/forwarding.js';
import { IdleJsonHandler } from '../events/idle.js';
import { checkHandler, type JsonHandler } from '../events/json-handler.js';
import { InTurn } from '../events/calls/relay.js';
import { checkBooleanValue, checkLongValue, checkNumberText } from '../events/value-checks.js';

function callOf(type: string): string {
  return type === 'value' ? 'a value' : `on${type.charAt(0).toUpperCase()}${type.slice(1)}`;
}

class Validator<R> extends InTurn<R> {
  readonly #order = new EventOrder();
  readonly #checks = new IdleJsonHandler();
  #isInString = false;

  protected override onEvent(event: HandlerCall): void {
    this.#checkTurn(event.type, callOf(event.type));
    if (event.type === 'name' || event.type === 'string')
      this.#checks.checkStringValue(event.value);
    else if (event.type === 'double') this.#checkDouble(event.value);
    else if (event.type === 'long') checkLongValue(event.value);
    else if (event.type === 'boolean') checkBooleanValue(event.value);
    else if (event.type === 'number') checkNumberText(event.value);
    this.#order.follow(event);
    return super.onEvent(event);
  }

  override onStringPiece(text: string, isLast: boolean): void {
    if (!this.#isInString) this.#checkTurn('string', 'onStringPiece');
    this.#checks.checkStringValue(text);
    checkBooleanValue(isLast);
    this.#isInString = !isLast;
    if (isLast) this.#order.follow({ type: 'string', value: text });
    return super.onStringPiece(text, isLast);
  }

  override getResult(): R {
    this.#checkTurn('documentBegin', 'getResult');
    return super.getResult();
  }

  #checkDouble(value: number): void {
    const isAllowed = this.context?.settings.allowNonFinite === true && typeof value === 'number';
    if (!isAllowed) this.#checks.checkDoubleValue(value);
  }

  #checkTurn(type: HandlerCall['type'], call: string): void {
    if (!this.#isInString && this.#order.allows(type)) return;
    const { allowed, path } = this.#order;
    const expected = this.#isInString ? 'onStringPiece' : allowed.map(callOf).join(' or ');
    const problem = `expected ${expected}, got ${call} at ${path}`;
    throw new JsonHandlingError('call-order', `ValidatingJsonHandler: ${problem}`);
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
    super(new Validator(target));
  }
}
