import type { JsonLocation, Position } from '../../errors/location.js';
import type { ParserContext } from '../hooks.js';
import type { JsonHandler } from '../json-handler.js';
import { sendNumber, wantsNumberText } from '../numbers.js';
import { ignoresStrings, wantsStringPieces } from '../strings.js';
import { Token, Words } from '../../lexer/core/layout.js';
import type { Settings } from '../../options.js';
import { StringPieces } from '../../tape/cut-string.js';
import { Cut, type Rehearsal, type Tape, type TapeConsumer } from '../../tape/tape.js';
import { TokenValues } from '../../tape/token-values.js';
import { wideIntegerAt } from '../../tape/wide-integers.js';
import { noteWork } from '../../work.js';

/** Calls a handler for each token. */
export class EventEmitter implements TapeConsumer, ParserContext {
  readonly settings: Settings;
  readonly rehearsals: Rehearsal[] = [];
  readonly beforeError: (() => unknown)[] = [];
  /** The token of the event that is being handled. */
  token = 0;
  readonly #handler: JsonHandler<unknown>;
  readonly #pieces = new StringPieces();
  /** The forms that the handler wants, which it is asked for once, when it knows the settings. */
  #wants: { readonly numberText: boolean; readonly pieces: boolean } | undefined;
  #isAfterValue = false;
  #isSkippingString = false;
  /** The one while a window is emitted, the other while text is passed on without one. */
  #tape: Tape | undefined;
  #betweenWindows: Tape | undefined;

  constructor(handler: JsonHandler<unknown>, settings: Settings) {
    this.#handler = handler;
    this.settings = settings;
  }

  /** Where the event that is being handled stands in the input. */
  locate(): JsonLocation | undefined {
    return this.#tape?.locateToken(this.token) ?? this.#betweenWindows?.locateOpenString();
  }

  position(): Position | undefined {
    return this.#tape?.positionOf(this.token) ?? this.#betweenWindows?.earlierPosition;
  }

  needsCutValue(tape: Tape): boolean {
    if (tape.cut !== Cut.String) return true;
    if (this.#pieces.isOpen) return false;
    this.#isSkippingString ||= ignoresStrings(this.#handler);
    return !this.#isSkippingString;
  }

  /** Emits from `first` to before `end`. Without that, it goes on into a string that the window cuts. */
  consume(tape: Tape, first: number = Words.Tape, end?: number): void {
    this.#tape = tape;
    try {
      if (first < tape.end) this.#emit(tape, first, end ?? tape.end);
      if (end === undefined && tape.cut === Cut.String && this.#wanted().pieces)
        this.#emitCutString(tape);
    } finally {
      this.#tape = undefined;
    }
  }

  onInputError(): void {
    for (const call of this.beforeError) call();
  }

  isPassingString(): boolean {
    return this.#pieces.isCaughtUp;
  }

  passOn(text: string, tape: Tape): void {
    this.#betweenWindows = tape;
    this.#handler.onStringPiece?.(text, false);
    this.#betweenWindows = undefined;
  }

  #wanted() {
    const handler = this.#handler;
    return (this.#wants ??= {
      numberText: wantsNumberText(handler),
      pieces: wantsStringPieces(handler),
    });
  }

  #emit(tape: Tape, first: number, end: number): void {
    noteWork('emit events', (end - first) / Token.Size);
    const handler = this.#handler;
    const { numberText: asText, pieces: inPieces } = this.#wanted();
    const values = TokenValues.ofRange(tape, first, end, asText);
    const { words } = tape;
    const { preparation } = values;
    let isAfterValue = this.#isAfterValue;

    for (let token = first; token < end; token += Token.Size) {
      const head = words[token] as number;
      const kind = tape.kindIn(head);
      this.token = token;
      if (isAfterValue && kind <= Token.BeginObject) handler.onNext();
      isAfterValue = true;
      switch (kind) {
        case Token.Name:
        case Token.String: {
          const isPrepared = tape.isPrepared(head, preparation);
          const text = isPrepared
            ? values.string(token, head)
            : this.#unpreparedString(tape, token);
          if (kind === Token.Name) {
            handler.onName(text);
            isAfterValue = false;
          } else if (inPieces) handler.onStringPiece?.(text, true);
          else handler.onString(text);
          break;
        }
        case Token.Integer:
          if (tape.isComputed(head, preparation)) handler.onLong(values.computed(token));
          else this.#emitNumber(tape, values, token, asText);
          break;
        case Token.Decimal:
          if (tape.isComputed(head, preparation)) handler.onDouble(values.computed(token));
          else this.#emitNumber(tape, values, token, asText);
          break;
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

  #emitNumber(tape: Tape, values: TokenValues, token: number, asText: boolean): void {
    const handler = this.#handler;
    const isInteger = tape.kindAt(token) === Token.Integer;
    if (isInteger && tape.isWide(token) && !asText && this.settings.numbers !== 'number') {
      return handler.onLong(wideIntegerAt(tape, token));
    }
    const value = values.uncomputed(token);
    if (tape.isNonFinite(token)) handler.onDouble(Number(value));
    else if (asText) handler.onNumber?.(value as string);
    else if (tape.isWide(token)) sendNumber(handler, value as string, this);
    else if (isInteger) handler.onLong(Number(value));
    else handler.onDouble(Number(value));
  }

  /** A string's first piece comes even if it is empty, so the events before an error never vary. */
  #emitCutString(tape: Tape): void {
    const isFirst = !this.#pieces.isOpen;
    const text = this.#pieces.cut(tape);
    this.token = tape.end;
    if (this.#isAfterValue) this.#handler.onNext();
    this.#isAfterValue = false;
    if (isFirst || text !== '') this.#handler.onStringPiece?.(text, false);
  }

  /** Of a string that was not held, this is the last piece, or nothing if the handler ignores it. */
  #unpreparedString(tape: Tape, token: number): string {
    if (this.#pieces.isOpen) return this.#pieces.rest(tape, token);
    if (!this.#isSkippingString) return tape.stringAt(token);
    this.#isSkippingString = false;
    return '';
  }
}
