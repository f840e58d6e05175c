import { repeatedName } from '../diagnosis/repeated-name.js';
import type { JsonLocation, Position } from '../errors/location.js';
import { matchTooLarge, numberOutOfRange, stringTooLongToHold } from '../errors/problems.js';
import { Token } from '../lexer/core/layout.js';
import type { Settings } from '../options.js';
import type { JsonPathKeys } from '../paths/format.js';
import { findLogged, LoggedValue } from '../revive/member-log.js';
import { StringPieces } from '../tape/cut-string.js';
import { Cut, type Tape, type TapeConsumer } from '../tape/tape.js';
import { integerAt } from '../tape/wide-integers.js';
import { GrowingValue } from './growing-value.js';
import type { OpenObject } from './open-container.js';
import type { PathRest } from './simple-paths.js';

/** Stands for the token of a string whose characters come without a window. */
const BETWEEN_WINDOWS = 0;
/** A string that has come this far is likely to go on for long enough to repay closing the window. */
const LONG_STRING = 40;

/** Makes a value grow by the tokens of each chunk. These are few, so it decodes each alone. */
export class SnapshotBuilder implements TapeConsumer {
  readonly takesGrowingWindows = true;
  readonly value: GrowingValue;
  readonly #settings: Settings;
  readonly #pieces = new StringPieces();
  /** What has come of the string that is open. */
  #text = '';
  /** Never more than the bytes of the text. */
  #size = 0;
  readonly #keepsPlaces: boolean;
  #root: LoggedValue | undefined = undefined;
  #latest: LoggedValue | undefined = undefined;

  constructor(settings: Settings, whole: readonly PathRest[], keepsPlaces: boolean) {
    this.#keepsPlaces = keepsPlaces;
    this.#settings = settings;
    this.value = new GrowingValue(whole, settings.duplicateNames === 'first');
  }

  /** With `keepsPlaces`, where a member of the document began. */
  find(keys: JsonPathKeys): Position {
    return findLogged(this.#root as LoggedValue, keys, this.#settings.duplicateNames === 'first');
  }

  consume(tape: Tape): void {
    for (let token = tape.first; token < tape.end; token += Token.Size) {
      this.#take(tape, token);
    }
    if (tape.cut !== Cut.String) return;
    const isFirst = !this.#pieces.isOpen;
    const piece = this.#pieces.cut(tape);
    if (isFirst) {
      this.#text = '';
      this.#beginValue(2, tape, tape.end);
    }
    this.#append(piece, tape, tape.end);
    if (isFirst) this.value.openString();
    if (isFirst || piece !== '') this.value.show(this.#text);
  }

  needsCutValue(): boolean {
    return !this.#pieces.isOpen;
  }

  isPassingString(): boolean {
    return this.#pieces.isCaughtUp && this.#text.length >= LONG_STRING;
  }

  passOn(text: string, tape: Tape): void {
    this.#append(text, tape, BETWEEN_WINDOWS);
    this.value.show(this.#text);
  }

  #take(tape: Tape, token: number): void {
    const kind = tape.kindAt(token);
    if (kind === Token.Name) this.#takeName(tape, token);
    else if (kind === Token.String) this.#takeString(tape, token);
    else if (kind <= Token.Decimal) this.#takeNumber(tape, token, kind === Token.Integer);
    else if (kind <= Token.Null) {
      this.#beginValue(kind === Token.False ? 5 : 4, tape, token);
      this.value.add(kind === Token.Null ? null : kind === Token.True);
    } else if (kind <= Token.BeginObject) {
      this.#beginValue(2, tape, token);
      this.value.openContainer(kind === Token.BeginArray);
    } else if (kind <= Token.EndObject) this.value.closeContainer();
  }

  #takeName(tape: Tape, token: number): void {
    const top = this.value.top as OpenObject;
    const name = tape.stringAt(token);
    this.#grow(name.length + (top.key === -1 ? 3 : 4), tape, token);
    top.takeName(name);
    if (top.isRepeated && this.#settings.duplicateNames === 'error') {
      throw repeatedName(name, tape.locateToken(token));
    }
  }

  #takeString(tape: Tape, token: number): void {
    if (this.#pieces.isOpen) {
      const piece = this.#pieces.rest(tape, token);
      this.#append(piece, tape, token);
      return this.value.closeString(this.#text, piece !== '');
    }
    const text = tape.stringAt(token);
    this.#beginValue(text.length + 2, tape, token);
    this.value.add(text);
  }

  #takeNumber(tape: Tape, token: number, isInteger: boolean): void {
    const { numbers } = this.#settings;
    const size = numbers === 'auto' ? 1 : tape.stopOf(token) - tape.trueStartOf(token);
    let value: unknown;
    if (numbers === 'number' || tape.isNonFinite(token)) value = Number(tape.textAt(token));
    else if (numbers !== 'auto') value = numbers(tape.textAt(token));
    else if (isInteger) value = integerAt(tape, token);
    else if (!Number.isFinite((value = Number(tape.textAt(token)))))
      throw numberOutOfRange(tape.locateToken(token));
    this.#beginValue(size, tape, token);
    this.value.add(value);
  }

  #append(piece: string, tape: Tape, token: number): void {
    this.#grow(piece.length, tape, token);
    try {
      this.#text += piece;
    } catch {
      throw stringTooLongToHold(locate(tape, token));
    }
  }

  /** Counts a value, with the comma before an element, and logs its place. */
  #beginValue(size: number, tape: Tape, token: number): void {
    const { key } = this.value.top;
    const isElement = typeof key === 'number';
    this.#grow(isElement && key !== -1 ? size + 1 : size, tape, token);
    if (!this.#keepsPlaces) return;
    const { depth } = this.value;
    this.#latest = new LoggedValue(
      this.#latest,
      depth,
      isElement ? key + 1 : key,
      tape.positionOf(token),
    );
    this.#root ??= this.#latest;
  }

  #grow(size: number, tape: Tape, token: number): void {
    const { maxMatchSize } = this.#settings;
    if ((this.#size += size) > maxMatchSize) throw matchTooLarge(maxMatchSize, locate(tape, token));
  }
}

function locate(tape: Tape, token: number): JsonLocation {
  return token === BETWEEN_WINDOWS ? tape.locateOpenString() : tape.locateToken(token);
}
