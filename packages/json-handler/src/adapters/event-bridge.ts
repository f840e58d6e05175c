import { EventDriver, type JsonDriverPosition } from '../driver/event-driver.js';
import {
  JsonLimitError,
  type JsonLimitErrorCode,
  JsonSyntaxError,
  type JsonSyntaxErrorCode,
} from '../errors/errors.js';
import type { HandlerCall } from '../events/calls/handler-call.js';
import type { JsonHandler } from '../events/json-handler.js';
import { isNumberText } from '../events/numbers.js';
import { quoteVisibly } from '../paths/format.js';

/** Takes text chunk by chunk, as `JsonParser` does. */
export interface JsonChunkParser<R> {
  /** Reads the next chunk. */
  write(chunk: string | Uint8Array): void;
  /** Ends the input, and returns the handler's result. */
  end(): R;
}

const SIGNS: Partial<Record<string, string>> = {
  arrayBegin: "'['",
  arrayEnd: "']'",
  objectBegin: "'{'",
  objectEnd: "'}'",
  next: "','",
  documentBegin: 'the end',
};

/** Blames the input for an event out of order, in the words of our own parser. */
export class EventBridge<R> extends EventDriver<R> {
  readonly #takesMany: boolean;

  constructor(
    caller: string,
    handler: JsonHandler<R>,
    position: () => JsonDriverPosition,
    takesMany = false,
  ) {
    super(caller, handler, position);
    this.#takesMany = takesMany;
  }

  get expectsName(): boolean {
    return this.order.allows('name');
  }

  get expectsValue(): boolean {
    return this.order.allows('null');
  }

  /** Whether the innermost container is an object, and no name in it waits for its value. */
  get isBetweenEntries(): boolean {
    return this.expectsName || this.order.allows('objectEnd');
  }

  get isAfterDocument(): boolean {
    return this.hasDocument && this.order.allows('documentBegin');
  }

  override add(event: HandlerCall): void {
    if (event.type === 'number' && !isNumberText(event.value)) {
      throw this.error('malformed', `Malformed number ${quoteVisibly(event.value.slice(0, 40))}`);
    }
    // At the start, what is missing is a value, and not the end of the input.
    if (!this.hasDocument) this.beginDocument();
    super.add(event);
  }

  /** Refuses an end of the input inside a document, or before the only one. */
  checkEnd(): void {
    if (!this.order.allows('documentBegin')) throw this.truncated();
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
    return this.handler.getResult();
  }

  unexpected(what: string): JsonSyntaxError {
    const expected = this.order.allowed.map((kind) => SIGNS[kind] ?? `a ${kind}`).join(' or ');
    return this.error('malformed', `Unexpected ${what}, expected ${expected}`);
  }

  /** Makes ours of the other parser's error, whose message may quote the input. */
  translate(code: JsonSyntaxErrorCode, cause: Error): JsonSyntaxError {
    const problem = cause.message.split('\n', 1).join().replace(/\p{C}/gu, '\ufffd');
    return this.error(code, problem, { cause });
  }

  error(code: JsonSyntaxErrorCode, problem: string, options?: { cause: unknown }): JsonSyntaxError {
    return new JsonSyntaxError(code, problem, this.locate(), options);
  }

  limitError(code: JsonLimitErrorCode, problem: string): JsonLimitError {
    return new JsonLimitError(code, problem, this.locate());
  }

  protected outOfOrder({ type }: HandlerCall): JsonSyntaxError {
    return this.unexpected(SIGNS[type] ?? type);
  }

  protected override beginDocument(): void {
    if (this.hasDocument && !this.#takesMany) throw this.extraDocument();
    super.beginDocument();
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
