import { type JsonLocation, type Position, UNKNOWN_LOCATION } from '../errors/location.js';
import { DEFAULT_SETTINGS } from '../options.js';
import { EventOrder } from '../events/calls/event-order.js';
import { type HandlerCall, sendEvent } from '../events/calls/handler-call.js';
import { hooksOf, type ParserContext } from '../events/hooks.js';
import { checkHandler, type JsonHandler } from '../events/json-handler.js';
import { type ScalarReceiver, scalarReceiverOf } from '../events/scalars.js';
import { wantsStringPieces } from '../events/strings.js';

/** As much as another parser knows of where it is. */
export interface JsonDriverPosition {
  /** From 1. */
  readonly line?: number | undefined;
  /** From 1. */
  readonly column?: number | undefined;
  /** From 0. */
  readonly offset?: number | undefined;
}

/**
 * Completes the events of another parser with commas and documents, and holds them to the grammar.
 * `JsonDriver` and the adapters differ in whom they blame for an event out of order.
 */
export abstract class EventDriver<R> {
  hasDocument = false;
  readonly order = new EventOrder();
  protected readonly handler: JsonHandler<R>;
  readonly #scalars: ScalarReceiver;
  readonly #takesPieces: boolean;
  readonly #position: () => JsonDriverPosition | undefined;
  readonly #context: ParserContext = {
    settings: DEFAULT_SETTINGS,
    locate: () => this.locate(),
    position: () => this.#completePosition(),
  };

  constructor(
    caller: string,
    handler: JsonHandler<R>,
    position: () => JsonDriverPosition | undefined,
  ) {
    checkHandler(caller, handler);
    this.handler = handler;
    this.#position = position;
    hooksOf(handler).attachParser?.(this.#context);
    this.#scalars = scalarReceiverOf(handler);
    this.#takesPieces = wantsStringPieces(handler);
  }

  /** The error for an event that may not come now. */
  protected abstract outOfOrder(event: HandlerCall): Error;

  /** Adds the event of a parser that does not report commas. */
  addWithComma(event: HandlerCall): void {
    if (this.order.allows('next') && !isEnd(event)) {
      // A comma before an event that is refused would reach the handler for nothing.
      const isInObject = this.order.allows('objectEnd');
      if (isInObject !== (event.type === 'name')) throw this.outOfOrder(event);
      this.#send({ type: 'next' });
    }
    this.add(event);
  }

  add(event: HandlerCall): void {
    const { order } = this;
    if (order.allows('documentBegin') && beginsValue(event)) this.beginDocument();
    if (!order.allows(event.type)) throw this.outOfOrder(event);
    this.#send(event);
    if (order.allows('documentEnd')) this.#send({ type: 'documentEnd' });
  }

  locate(): JsonLocation {
    return { ...this.#completePosition(), path: this.order.path };
  }

  protected beginDocument(): void {
    this.hasDocument = true;
    this.#send({ type: 'documentBegin' });
  }

  #send(event: HandlerCall): void {
    this.order.follow(event);
    if (event.type === 'string' && this.#takesPieces)
      this.handler.onStringPiece?.(event.value, true);
    else sendEvent(this.handler, event, this.#context, this.#scalars);
  }

  #completePosition(): Position {
    const {
      offset = UNKNOWN_LOCATION.offset,
      line = UNKNOWN_LOCATION.line,
      column = UNKNOWN_LOCATION.column,
    } = this.#position() ?? {};
    return { offset, line, column };
  }
}

function isEnd({ type }: HandlerCall): boolean {
  return type === 'arrayEnd' || type === 'objectEnd';
}

function beginsValue(event: HandlerCall): boolean {
  return !isEnd(event) && event.type !== 'next' && event.type !== 'name';
}
