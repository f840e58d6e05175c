import type { PathState } from '../paths/automaton.js';
import { PathCursor } from '../paths/cursor.js';
import { type HandlerHooks, offerHooks, type ParserContext } from './hooks.js';
import { IdleJsonHandler } from './idle.js';
import type { JsonHandler } from './json-handler.js';
import { sendNumber } from './numbers.js';

type Handler = JsonHandler<unknown>;

/** Follows some paths through the events, and sends each value where its subclass says. */
export abstract class PathRouter<R> extends IdleJsonHandler<R> implements HandlerHooks {
  protected cursor: PathCursor;
  protected context: ParserContext | undefined;
  /** Where the innermost container goes, and where those around it go. */
  protected destination: Handler | undefined;
  readonly #outer: (Handler | undefined)[] = [];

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
    this.#open()?.onArrayBegin();
  }

  override onObjectBegin(): void {
    this.#open()?.onObjectBegin();
  }

  override onArrayEnd(): void {
    this.#close()?.onArrayEnd();
  }

  override onObjectEnd(): void {
    this.#close()?.onObjectEnd();
  }

  override onName(name: string): void {
    this.cursor.name(name);
    this.destination?.onName(name);
  }

  override onNext(): void {
    this.destination?.onNext();
  }

  override onNull(): void {
    this.#scalar()?.onNull();
  }

  override onBoolean(value: boolean): void {
    this.#scalar()?.onBoolean(value);
  }

  override onString(value: string): void {
    this.#scalar()?.onString(value);
  }

  override onLong(value: number | bigint): void {
    this.#scalar()?.onLong(value);
  }

  override onDouble(value: number): void {
    this.#scalar()?.onDouble(value);
  }

  onNumber(text: string): void {
    const handler = this.#scalar();
    if (handler) sendNumber(handler, text, this.context);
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
