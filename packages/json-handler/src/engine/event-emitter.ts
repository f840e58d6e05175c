import type { JsonLocation } from '../errors/location.js';
import { numberOutOfRange } from '../errors/problems.js';
import type { JsonHandler } from '../events/json-handler.js';
import { integerFrom, wantsNumberText } from '../events/numbers.js';
import { Token, Words } from '../lexer/core/layout.js';
import type { Settings } from '../options.js';
import type { Tape, TapeConsumer } from './tape.js';
import { TokenValues } from './token-values.js';

/** Calls a handler for each token. */
export class EventEmitter implements TapeConsumer {
  readonly #handler: JsonHandler<unknown>;
  readonly #numbers: Settings['numbers'];
  #isAfterValue = false;
  #tape: Tape | undefined;
  #token = 0;

  constructor(handler: JsonHandler<unknown>, { numbers }: Settings) {
    this.#handler = handler;
    this.#numbers = numbers;
  }

  /** Where the event that is being handled stands in the input. */
  locate(): JsonLocation | undefined {
    return this.#tape?.locateToken(this.#token);
  }

  needsCutValue(): boolean {
    return true;
  }

  consume(tape: Tape): void {
    this.emit(tape, Words.Tape, tape.end);
  }

  emit(tape: Tape, first: number, end: number): void {
    this.#tape = tape;
    try {
      this.#emit(tape, first, end);
    } finally {
      this.#tape = undefined;
    }
  }

  #emit(tape: Tape, first: number, end: number): void {
    const handler = this.#handler;
    const { words, lexer } = tape.workspace;
    const asText = wantsNumberText(handler);
    lexer.prepareRange(first, end, asText);
    const values = new TokenValues(tape);
    let isAfterValue = this.#isAfterValue;

    for (let token = first; token < end; token += Token.Size) {
      const head = words[token] as number;
      const kind = head & Token.KindMask;
      this.#token = token;
      if (isAfterValue && kind <= Token.BeginObject) handler.onNext();
      isAfterValue = true;
      switch (kind) {
        case Token.Name:
          handler.onName(values.string(token, head));
          isAfterValue = false;
          break;
        case Token.String:
          handler.onString(values.string(token, head));
          break;
        case Token.Integer:
        case Token.Decimal: {
          const value = values.number(token, head);
          if (typeof value === 'string') this.#emitNumberText(value, kind, asText);
          else if (kind === Token.Integer) handler.onLong(value);
          else handler.onDouble(value);
          break;
        }
        case Token.True:
        case Token.False:
          handler.onBoolean(kind === Token.True);
          break;
        case Token.Null:
          handler.onNull();
          break;
        case Token.BeginArray:
          handler.onArrayBegin();
          isAfterValue = false;
          break;
        case Token.BeginObject:
          handler.onObjectBegin();
          isAfterValue = false;
          break;
        case Token.EndArray:
          handler.onArrayEnd();
          break;
        case Token.EndObject:
          handler.onObjectEnd();
          break;
        case Token.BeginDocument:
          handler.onDocumentBegin();
          isAfterValue = false;
          break;
        default:
          handler.onDocumentEnd();
      }
    }
    this.#isAfterValue = isAfterValue;
  }

  #emitNumberText(text: string, kind: Token, asText: boolean): void {
    const handler = this.#handler;
    if (asText) handler.onNumber?.(text);
    else if (kind === Token.Integer) {
      handler.onLong(this.#numbers === 'number' ? Number(text) : integerFrom(text));
    } else {
      const value = Number(text);
      if (this.#numbers === 'auto' && !Number.isFinite(value))
        throw numberOutOfRange(this.locate());
      handler.onDouble(value);
    }
  }
}
