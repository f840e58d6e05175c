import { hooksOf, offerHooks, type ParserContext } from './hooks.js';
import { IdleJsonHandler } from './idle.js';
import { checkHandler, type JsonHandler } from './json-handler.js';
import { isIntegerText, sendConverted, sendNumber, wantsNumberText } from './numbers.js';

/**
 * Passes every event on to a target, and has its result: the base for filters.
 *
 * A subclass that overrides `onLong` or `onDouble` gets those calls. Other numbers reach the target
 * as written, if it has `onNumber`.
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
  #context: ParserContext | undefined;

  constructor(target: JsonHandler<R>) {
    super();
    checkHandler(new.target.name, target, 'target');
    this.#target = target;
    offerHooks(this, {
      attachParser: (context) => this.#attachParser(context),
      prefersNumberText: () => this.#prefersNumberText(),
    });
  }

  override onDocumentBegin(): void {
    this.#target.onDocumentBegin();
  }

  override onDocumentEnd(): void {
    this.#target.onDocumentEnd();
  }

  override onArrayBegin(): void {
    this.#target.onArrayBegin();
  }

  override onArrayEnd(): void {
    this.#target.onArrayEnd();
  }

  override onObjectBegin(): void {
    this.#target.onObjectBegin();
  }

  override onObjectEnd(): void {
    this.#target.onObjectEnd();
  }

  override onName(name: string): void {
    this.#target.onName(name);
  }

  override onNext(): void {
    this.#target.onNext();
  }

  override onNull(): void {
    this.#target.onNull();
  }

  override onBoolean(value: boolean): void {
    this.#target.onBoolean(value);
  }

  override onString(value: string): void {
    this.#target.onString(value);
  }

  override onLong(value: number | bigint): void {
    this.#target.onLong(value);
  }

  override onDouble(value: number): void {
    this.#target.onDouble(value);
  }

  /** Passes a number on as written, or converted if the target or a subclass needs that. */
  onNumber(text: string): void {
    const base = ForwardingJsonHandler.prototype;
    const takesLongs = this.onLong !== base.onLong;
    const takesDoubles = this.onDouble !== base.onDouble;
    if ((takesLongs || takesDoubles) && (isIntegerText(text) ? takesLongs : takesDoubles)) {
      sendConverted(this, text, this.#context);
    } else sendNumber(this.#target, text, this.#context);
  }

  override getResult(): R {
    return this.#target.getResult();
  }

  #prefersNumberText(): boolean {
    const base = ForwardingJsonHandler.prototype;
    if (this.onNumber !== base.onNumber) return true;
    const passesSome = this.onLong === base.onLong || this.onDouble === base.onDouble;
    return passesSome && wantsNumberText(this.#target);
  }

  #attachParser(context: ParserContext): void {
    this.#context = context;
    hooksOf(this.#target).attachParser?.(context);
  }
}
