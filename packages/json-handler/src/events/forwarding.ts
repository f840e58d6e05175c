import { hooksOf, offerHooks, type ParserContext } from './hooks.js';
import { IdleJsonHandler } from './idle.js';
import { checkHandler, type JsonHandler } from './json-handler.js';
import { isIntegerText, refusesOverflow, sendConverted, wantsNumberText } from './numbers.js';
import { type ScalarReceiver, scalarReceiverOf } from './scalars.js';
import { StringJoiner, wantsStringPieces } from './strings.js';
import { checkNumberText } from './value-checks.js';

/**
 * Passes every event on to a target, and has its result: the base for filters.
 *
 * A subclass that overrides `onLong`, `onDouble` or `onString` gets those calls. Otherwise numbers
 * reach the target as written if it has `onNumber`, and strings in pieces if it has `onStringPiece`.
 * Each method returns what the target's does, for `awaitHandler`.
 *
 * @example
 * ```ts
 * class Shouting<R> extends ForwardingJsonHandler<R> {
 *   override onString(value: string) {
 *     super.onString(value.toUpperCase());
 *   }
 * }
 * parse('{"a": "hi", "b": 1.0}', new Shouting(new TextJsonHandler())); // => '{"a":"HI","b":1.0}'
 * ```
 */
export class ForwardingJsonHandler<R> extends IdleJsonHandler<R> {
  readonly #target: JsonHandler<R>;
  readonly #scalars: ScalarReceiver;
  readonly #joiner = new StringJoiner();
  #context: ParserContext | undefined;

  constructor(target: JsonHandler<R>) {
    super();
    checkHandler(new.target.name, target, 'target');
    this.#target = target;
    this.#scalars = scalarReceiverOf(target);
    offerHooks(this, {
      attachParser: (context) => this.#attachParser(context),
      prefersNumberText: () => this.#prefersNumberText(),
      refusesOverflow: () => this.#refusesOverflow(),
      prefersStringPieces: (handler) => this.#prefersStringPieces(handler),
    });
  }

  override onDocumentBegin(): void {
    return this.#target.onDocumentBegin();
  }

  override onDocumentEnd(): void {
    return this.#target.onDocumentEnd();
  }

  override onArrayBegin(): void {
    return this.#target.onArrayBegin();
  }

  override onArrayEnd(): void {
    return this.#target.onArrayEnd();
  }

  override onObjectBegin(): void {
    return this.#target.onObjectBegin();
  }

  override onObjectEnd(): void {
    return this.#target.onObjectEnd();
  }

  override onName(name: string): void {
    return this.#target.onName(name);
  }

  override onNext(): void {
    return this.#target.onNext();
  }

  override onNull(): void {
    return this.#target.onNull();
  }

  override onBoolean(value: boolean): void {
    return this.#target.onBoolean(value);
  }

  override onString(value: string): void {
    return this.#scalars.onString(value);
  }

  /** Passes a piece on, or the whole string in the end if the target or a subclass needs that. */
  onStringPiece(text: string, isLast: boolean): void {
    if (!this.#takesStrings()) return this.#joiner.send(this.#target, text, isLast, this.#context);
    const whole = this.#joiner.add(text, isLast, this.#context);
    if (whole !== undefined) return this.onString(whole);
  }

  override onLong(value: number | bigint): void {
    return this.#scalars.onLong(value);
  }

  override onDouble(value: number): void {
    return this.#scalars.onDouble(value);
  }

  /** Passes a number on as written, or converted if the target or a subclass needs that. */
  onNumber(text: string): void {
    const base = ForwardingJsonHandler.prototype;
    const takesLongs = this.onLong !== base.onLong;
    const takesDoubles = this.onDouble !== base.onDouble;
    const isTaken =
      (takesLongs || takesDoubles) && (isIntegerText(text) ? takesLongs : takesDoubles);
    if (!isTaken && this.#target.onNumber) return this.#target.onNumber(text);
    checkNumberText(text);
    return sendConverted(isTaken ? this : this.#target, text, this.#context);
  }

  override getResult(): R {
    return this.#target.getResult();
  }

  /** @internal The parser of the first release looks for this hook by name. */
  attachParser(context: ParserContext): void {
    this.#attachParser(context);
  }

  /** @internal The parser of the first release looks for this hook by name. */
  prefersNumberText(): boolean {
    return this.#prefersNumberText();
  }

  #prefersNumberText(): boolean {
    const base = ForwardingJsonHandler.prototype;
    if (this.onNumber !== base.onNumber) return true;
    const passesSome = this.onLong === base.onLong || this.onDouble === base.onDouble;
    return passesSome && wantsNumberText(this.#target);
  }

  #refusesOverflow(): boolean {
    const base = ForwardingJsonHandler.prototype;
    if (this.onNumber !== base.onNumber) return false;
    return this.onDouble !== base.onDouble || refusesOverflow(this.#target);
  }

  #prefersStringPieces(handler: JsonHandler<unknown>): boolean {
    if (this.onStringPiece !== ForwardingJsonHandler.prototype.onStringPiece) return true;
    // A proxy may be there to see `onString`, just as a subclass may.
    return handler === this && !this.#takesStrings() && wantsStringPieces(this.#target);
  }

  #takesStrings(): boolean {
    return this.onString !== ForwardingJsonHandler.prototype.onString;
  }

  #attachParser(context: ParserContext): void {
    this.#context = context;
    hooksOf(this.#target).attachParser?.(context);
  }
}
