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
import { wantsStringPieces } from '../events/strings.js';
import { quoteVisibly } from '../paths/format.js';
import { DEFAULT_SETTINGS } from '../options.js';

/** Takes text chunk by chunk, as `JsonParser` does. */
export interface JsonChunkParser<R> {
  /** Reads the next chunk. */
  write(chunk: string | Uint8Array): void;
  /** Ends the input, and returns the handler's result. */
  end(): R;
}

type KnownPosition = Partial<Omit<JsonLocation, 'path'>>;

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
  hasDocument = false;
  readonly #handler: JsonHandler<R>;
  readonly #position: () => KnownPosition;
  readonly #takesMany: boolean;
  readonly #takesPieces: boolean;
  readonly #order = new EventOrder();
  readonly #context: ParserContext = { settings: DEFAULT_SETTINGS, locate: () => this.#locate() };

  constructor(
    caller: string,
    handler: JsonHandler<R>,
    position: () => KnownPosition,
    takesMany = false,
  ) {
    checkHandler(caller, handler);
    this.#handler = handler;
    this.#position = position;
    this.#takesMany = takesMany;
    hooksOf(handler).attachParser?.(this.#context);
    this.#takesPieces = wantsStringPieces(handler);
  }

  get depth(): number {
    return this.#order.depth;
  }

  get expectsName(): boolean {
    return this.#order.allows('name');
  }

  get expectsValue(): boolean {
    return this.#order.allows('null');
  }

  /** Whether the innermost container is an object, and no name in it waits for its value. */
  get isBetweenEntries(): boolean {
    return this.expectsName || this.#order.allows('objectEnd');
  }

  get isAfterDocument(): boolean {
    return this.hasDocument && this.#order.allows('documentBegin');
  }

  /** Adds the event of a parser that does not report commas. */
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
    const beginsValue = !['arrayEnd', 'objectEnd', 'next'].includes(event.type);
    if (order.allows('documentBegin') && (beginsValue || !this.hasDocument)) this.#beginDocument();
    if (!order.allows(event.type)) throw this.unexpected(SIGNS[event.type] ?? event.type);
    this.#send(event);
    if (order.allows('documentEnd')) this.#send({ type: 'documentEnd' });
  }

  /** Refuses an end of the input inside a document, or before the only one. */
  checkEnd(): void {
    if (!this.#order.allows('documentBegin')) throw this.truncated();
    if (!this.hasDocument && !this.#takesMany) throw this.empty();
  }

  truncated(): JsonSyntaxError {
    return this.error('truncated', 'Unexpected end of the input\nIt is cut short');
  }

  empty(cause?: Error): JsonSyntaxError {
    return this.error('empty', 'The input is empty', cause && { cause });
  }

  extraDocument(): JsonSyntaxError {
    return this.error('extra-document', 'The input goes on after the document');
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
    if (this.hasDocument && !this.#takesMany) throw this.extraDocument();
    this.hasDocument = true;
    this.#send({ type: 'documentBegin' });
  }

  #send(event: HandlerCall): void {
    this.#order.follow(event);
    if (event.type === 'string' && this.#takesPieces)
      this.#handler.onStringPiece?.(event.value, true);
    else sendEvent(this.#handler, event, this.#context);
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

/** Whether more characters could make a string, a number or a word of this text. */
export function isCutToken(text: string): boolean {
  if (['true', 'false', 'null'].some((word) => word.startsWith(text))) return true;
  return ['0', '"', 'n"', '0000"'].some((ending) => {
    try {
      return typeof JSON.parse(text + ending) !== 'object';
    } catch {
      return false;
    }
  });
}
