import type { PathState } from '../paths/automaton.js';
import { PathCursor } from '../paths/cursor.js';
import { type HandlerHooks, offerHooks, type ParserContext } from './hooks.js';
import { IdleJsonHandler } from './idle.js';
import type { JsonHandler } from './json-handler.js';
import { sendNumber } from './numbers.js';
import { StringJoiner } from './strings.js';

type Handler = JsonHandler<unknown>;

/** Follows some paths through the events, and sends each value where its subclass says. */
export abstract class PathRouter<R> extends IdleJsonHandler<R> implements HandlerHooks {
  protected cursor: PathCursor;
  protected context: ParserContext | undefined = undefined;
  /** Where the innermost container goes, and where those around it go. */
  protected destination: Handler | undefined = undefined;
  readonly #outer: (Handler | undefined)[] = [];
  readonly #joiner = new StringJoiner();
  #isInString = false;
  #stringDestination: Handler | undefined;

  constructor(root: PathState) {
    super();
    this.cursor = new PathCursor(root);
    offerHooks(this, this);
  }

  /** Chooses the handler for a value that begins now, inside a container that goes to `around`. */
  protected abstract route(state: PathState, around: Handler | undefined): Handler | undefined;

  attachParser(context: ParserContext): void {
    this.context = context;
  }

  override onArrayBegin(): void {
    return this.#open()?.onArrayBegin();
  }

  override onObjectBegin(): void {
    return this.#open()?.onObjectBegin();
  }

  override onArrayEnd(): void {
    return this.#close()?.onArrayEnd();
  }

  override onObjectEnd(): void {
    return this.#close()?.onObjectEnd();
  }

  override onName(name: string): void {
    this.cursor.name(name);
    return this.destination?.onName(name);
  }

  override onNext(): void {
    return this.destination?.onNext();
  }

  override onNull(): void {
    return this.#scalar()?.onNull();
  }

  override onBoolean(value: boolean): void {
    return this.#scalar()?.onBoolean(value);
  }

  override onString(value: string): void {
    return this.#scalar()?.onString(value);
  }

  /** A string that goes nowhere is not held. */
  onStringPiece(text: string, isLast: boolean): void {
    const handler = this.#isInString ? this.#stringDestination : this.#scalar();
    this.#stringDestination = handler;
    this.#isInString = !isLast;
    if (handler) return this.#joiner.send(handler, text, isLast, this.context);
  }

  override onLong(value: number | bigint): void {
    return this.#scalar()?.onLong(value);
  }

  override onDouble(value: number): void {
    return this.#scalar()?.onDouble(value);
  }

  onNumber(text: string): void {
    const handler = this.#scalar();
    if (handler) return sendNumber(handler, text, this.context);
  }

  #scalar(): Handler | undefined {
    return this.route(this.cursor.beginValue(), this.destination);
  }

  #open(): Handler | undefined {
    const state = this.cursor.beginValue();
    this.#outer.push(this.destination);
    this.destination = this.route(state, this.destination);
    this.cursor.open(state);
    return this.destination;
  }

  #close(): Handler | undefined {
    const handler = this.destination;
    this.destination = this.#outer.pop();
    this.cursor.close();
    return handler;
  }
}
