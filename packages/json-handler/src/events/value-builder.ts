import { matchTooLarge } from '../errors/problems.js';
import { DEFAULT_SETTINGS, type MatchOptions, type Settings } from '../options.js';
import { addEntry, type ArrayOrObject } from './entries.js';
import { type HandlerHooks, offerHooks, type ParserContext } from './hooks.js';
import { IdleJsonHandler } from './idle.js';
import { doubleText, longText, sendConverted } from './numbers.js';
import { repeatedName } from '../diagnosis/repeated-name.js';
import { StringJoiner } from './strings.js';
import { checkNumberText } from './value-checks.js';

/** A handler's own options, and the parser's where those are silent. */
export function withOptions(settings: Settings, options: MatchOptions | undefined): Settings {
  const {
    numbers = settings.numbers,
    duplicateNames = settings.duplicateNames,
    maxMatchSize = settings.maxMatchSize,
  } = options ?? {};
  return { ...settings, numbers, duplicateNames, maxMatchSize };
}

/**
 * Builds values from events, for the handlers that do so. It tells its subclass when each value
 * begins, and a container is still empty then.
 */
export abstract class ValueBuilder<R> extends IdleJsonHandler<R> implements HandlerHooks {
  readonly #joiner = new StringJoiner();
  readonly #options: MatchOptions | undefined;
  protected settings: Settings;
  protected context: ParserContext | undefined = undefined;
  #overrulesParser = false;
  /** The innermost open container, those around it after an `undefined`, and the latest name. */
  protected readonly outer: (ArrayOrObject | undefined)[] = [];
  protected container: ArrayOrObject | undefined = undefined;
  protected name = '';
  /** Never more than the bytes of the text, which events do not tell. */
  #size = 0;

  constructor(options: MatchOptions | undefined) {
    super();
    this.#options = options && { ...options };
    this.settings = options ? withOptions(DEFAULT_SETTINGS, options) : DEFAULT_SETTINGS;
    offerHooks(this, this);
  }

  /** The outermost value is complete. What this returns, the event's method returns. */
  protected abstract onBuilt(value: unknown): void;

  /** Any value begins, and is about to be put into `container`. */
  protected onValue?(value: unknown): void;

  attachParser(context: ParserContext): void {
    this.settings = withOptions(context.settings, this.#options);
    this.#overrulesParser = this.settings.numbers !== context.settings.numbers;
    this.context = { settings: this.settings, locate: () => context.locate() };
  }

  prefersNumberText(): boolean {
    return this.settings.numbers !== 'auto' || this.#overrulesParser;
  }

  prefersStringPieces(): boolean {
    return false;
  }

  override onArrayBegin(): void {
    this.#open([]);
  }

  override onObjectBegin(): void {
    this.#open({});
  }

  override onArrayEnd(): void {
    return this.#close();
  }

  override onObjectEnd(): void {
    return this.#close();
  }

  override onName(name: string): void {
    this.checkStringValue(name);
    this.name = name;
    this.grow(name.length + 3);
    if (this.settings.duplicateNames === 'error' && Object.hasOwn(this.container ?? {}, name)) {
      throw repeatedName(name, this.context?.locate());
    }
  }

  override onNext(): void {
    this.grow(1);
  }

  override onNull(): void {
    return this.#addScalar(null, 4);
  }

  override onBoolean(value: boolean): void {
    return this.#addScalar(value, value ? 4 : 5);
  }

  override onString(value: string): void {
    this.checkStringValue(value);
    return this.#addScalar(value, value.length + 2);
  }

  /** Counts each piece at once, so that a string past the limit is never held. */
  onStringPiece(text: string, isLast: boolean): void {
    this.checkStringValue(text);
    this.grow(text.length);
    const whole = this.#joiner.add(text, isLast, this.context);
    if (whole !== undefined) return this.#addScalar(whole, 2);
  }

  override onLong(value: number | bigint): void {
    const { numbers } = this.settings;
    if (typeof numbers === 'function') return this.onNumber(longText(value));
    return this.#addScalar(numbers === 'number' ? Number(value) : value, 1);
  }

  override onDouble(value: number): void {
    const { numbers, allowNonFinite } = this.settings;
    if (Number.isFinite(value)) {
      if (typeof numbers === 'function') return this.onNumber(doubleText(value));
    } else if (!allowNonFinite && (numbers !== 'number' || Number.isNaN(value))) {
      this.checkDoubleValue(value);
    }
    return this.#addScalar(value, 1);
  }

  onNumber(text: string): void {
    checkNumberText(text);
    const { numbers } = this.settings;
    if (numbers === 'auto') return sendConverted(this, text, this.context);
    return this.#addScalar(numbers === 'number' ? Number(text) : numbers(text), text.length);
  }

  #addScalar(value: unknown, size: number): void {
    this.#add(value, size);
    if (this.container === undefined) return this.#finish(value);
  }

  #open(container: ArrayOrObject): void {
    this.#add(container, 2);
    this.outer.push(this.container);
    this.container = container;
  }

  #close(): void {
    const closed = this.container;
    this.container = this.outer.pop();
    if (this.container === undefined) return this.#finish(closed);
  }

  #finish(value: unknown): void {
    this.#size = 0;
    return this.onBuilt(value);
  }

  #add(value: unknown, size: number): void {
    this.grow(size);
    this.onValue?.(value);
    const container = this.container;
    if (container === undefined) return;
    if (Array.isArray(container)) container.push(value);
    else addEntry(container, this.name, value, this.settings.duplicateNames);
  }

  protected grow(size: number): void {
    this.checkSize((this.#size += size));
  }

  protected checkSize(size: number): void {
    const { maxMatchSize } = this.settings;
    if (size > maxMatchSize) throw matchTooLarge(maxMatchSize, this.context?.locate());
  }
}
