import {
  JsonLimitError,
  type JsonLimitErrorCode,
  JsonSyntaxError,
  type JsonSyntaxErrorCode,
} from '../errors/errors.js';
import { type JsonLocation, UNKNOWN_LOCATION } from '../errors/location.js';
import { EventOrder } from '../events/event-order.js';
import { type HandlerCall, sendEvent } from '../events/handler-call.js';
import { hooksOf, type ParserContext } from '../events/hooks.js';
import { checkHandler, type JsonHandler } from '../events/json-handler.js';
import { isNumberText } from '../events/numbers.js';
import { quoteVisibly } from '../paths/format.js';
import { DEFAULT_SETTINGS } from '../options.js';

/** Takes text chunk by chunk, as `JsonParser` does. */
export interface JsonChunkParser<R> {
  /** Reads the next chunk. */
  write(chunk: string | Uint8Array): void;
  /** Ends the input, and returns the handler's result. */
  end(): R;
}

type Position = Partial<Omit<JsonLocation, 'path'>>;

const SIGNS: Partial<Record<string, string>> = {
  arrayBegin: "'['",
  arrayEnd: "']'",
  objectBegin: "'{'",
  objectEnd: "'}'",
  next: "','",
  documentBegin: 'the end',
};

/** Completes the events of another parser with those of documents, and holds them to the grammar. */
export class EventBridge<R> {
  readonly #handler: JsonHandler<R>;
  readonly #position: () => Position;
  readonly #takesMany: boolean;
  readonly #order = new EventOrder();
  readonly #context: ParserContext = { settings: DEFAULT_SETTINGS, locate: () => this.#locate() };
  #hasDocument = false;

  constructor(
    caller: string,
    handler: JsonHandler<R>,
    position: () => Position,
    takesMany = false,
  ) {
    checkHandler(caller, handler);
    this.#handler = handler;
    this.#position = position;
    this.#takesMany = takesMany;
    hooksOf(handler).attachParser?.(this.#context);
  }

  get depth(): number {
    return this.#order.depth;
  }

  get expectsName(): boolean {
    return this.#order.allows('name');
  }

  /** For a parser that does not report commas. */
  addWithComma(event: HandlerCall): void {
    const closes = event.type === 'arrayEnd' || event.type === 'objectEnd';
    if (!closes && this.#order.allows('next')) this.#send({ type: 'next' });
    this.add(event);
  }

  add(event: HandlerCall): void {
    const order = this.#order;
    if (event.type === 'number' && !isNumberText(event.value)) {
      throw this.error('malformed', `Malformed number ${quoteVisibly(event.value.slice(0, 40))}`);
    }
    if (order.allows('documentBegin')) this.#beginDocument();
    if (!order.allows(event.type)) throw this.unexpected(SIGNS[event.type] ?? event.type);
    this.#send(event);
    if (order.allows('documentEnd')) this.#send({ type: 'documentEnd' });
  }

  /** Refuses an end of the input inside a document, or before the only one. */
  checkEnd(): void {
    if (!this.#order.allows('documentBegin')) {
      throw this.error('truncated', 'Unexpected end of the input\nIt is cut short');
    }
    if (!this.#hasDocument && !this.#takesMany) throw this.error('empty', 'The input is empty');
  }

  finish(): R {
    this.checkEnd();
    return this.#handler.getResult();
  }

  unexpected(what: string): JsonSyntaxError {
    const expected = this.#order.allowed.map((kind) => SIGNS[kind] ?? `a ${kind}`).join(' or ');
    return this.error('malformed', `Unexpected ${what}, expected ${expected}`);
  }

  /** Makes ours of the other parser's error, whose message may quote the input. */
  translate(code: JsonSyntaxErrorCode, cause: Error): JsonSyntaxError {
    const problem = cause.message.split('\n', 1).join().replace(/\p{C}/gu, '\ufffd');
    return this.error(code, problem, { cause });
  }

  error(code: JsonSyntaxErrorCode, problem: string, options?: { cause: unknown }): JsonSyntaxError {
    return new JsonSyntaxError(code, problem, this.#locate(), options);
  }

  limitError(code: JsonLimitErrorCode, problem: string): JsonLimitError {
    return new JsonLimitError(code, problem, this.#locate());
  }

  #beginDocument(): void {
    if (this.#hasDocument && !this.#takesMany) {
      throw this.error('extra-document', 'The input goes on after the document');
    }
    this.#hasDocument = true;
    this.#send({ type: 'documentBegin' });
  }

  #send(event: HandlerCall): void {
    this.#order.follow(event);
    sendEvent(this.#handler, event, this.#context);
  }

  #locate(): JsonLocation {
    return { ...UNKNOWN_LOCATION, ...this.#position(), path: this.#order.path };
  }
}

/** The event of a value that needs no text. */
export function eventOf(value: string | boolean | null): HandlerCall {
  if (value === null) return { type: 'null' };
  return typeof value === 'string' ? { type: 'string', value } : { type: 'boolean', value };
}
