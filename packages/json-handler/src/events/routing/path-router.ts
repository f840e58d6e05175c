import type { JsonLocation, Position } from '../../errors/location.js';
import type { PathState } from '../../paths/automaton/automaton.js';
import type { ValuePlace } from '../../paths/automaton/point.js';
import type { JsonPathKeys } from '../../paths/format.js';
import type { Trail } from '../../paths/trail.js';
import { PathCursor } from './path-cursor.js';
import { NodeKind } from '../../paths/filter/nodes.js';
import { type HandlerHooks, offerHooks, type ParserContext } from '../hooks.js';
import { IdleJsonHandler } from '../idle.js';
import type { JsonHandler } from '../json-handler.js';
import { sendNumber } from '../numbers.js';
import { StringJoiner } from '../strings.js';

type Handler = JsonHandler<unknown>;

/**
 * Follows some paths through the events, and sends each value where its subclass says. It needs
 * `withLookahead` in front of it for filters and negative indexes.
 */
export abstract class PathRouter<R> extends IdleJsonHandler<R> implements HandlerHooks, ValuePlace {
  cursor: PathCursor;
  /** What the value is that began last. */
  kind = NodeKind.Null;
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

  get depth(): number {
    return this.cursor.depth;
  }

  trail(): Trail {
    return this.cursor.trail();
  }

  shownKeys(): JsonPathKeys {
    return this.cursor.path();
  }

  position(): Position | undefined {
    return this.context?.position?.();
  }

  locate(): JsonLocation | undefined {
    return this.context?.locate();
  }

  /** Chooses the handler for a value that begins now, inside a container that goes to `around`. */
  protected abstract route(state: PathState, around: Handler | undefined): Handler | undefined;

  /** A document begins, whatever has become of the last. */
  protected startAt(root: PathState): void {
    this.cursor = new PathCursor(root);
    this.destination = this.#joiner.text = undefined;
    this.#outer.length = 0;
    this.#isInString = false;
  }

  attachParser(context: ParserContext): void {
    this.context = context;
  }

  override onArrayBegin(): void {
    return this.#open(NodeKind.Array)?.onArrayBegin();
  }

  override onObjectBegin(): void {
    return this.#open(NodeKind.Object)?.onObjectBegin();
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
    return this.#scalar(NodeKind.Null)?.onNull();
  }

  override onBoolean(value: boolean): void {
    return this.#scalar(value ? NodeKind.True : NodeKind.False)?.onBoolean(value);
  }

  override onString(value: string): void {
    return this.#scalar(NodeKind.String)?.onString(value);
  }

  /** A string that goes nowhere is not held. */
  onStringPiece(text: string, isLast: boolean): void {
    const handler = this.#isInString ? this.#stringDestination : this.#scalar(NodeKind.String);
    this.#stringDestination = handler;
    this.#isInString = !isLast;
    if (handler) return this.#joiner.send(handler, text, isLast, this.context);
  }

  override onLong(value: number | bigint): void {
    return this.#scalar(NodeKind.Number)?.onLong(value);
  }

  override onDouble(value: number): void {
    return this.#scalar(NodeKind.Number)?.onDouble(value);
  }

  onNumber(text: string): void {
    const handler = this.#scalar(NodeKind.Number);
    if (handler) return sendNumber(handler, text, this.context);
  }

  #scalar(kind: NodeKind): Handler | undefined {
    this.kind = kind;
    return this.route(this.cursor.beginValue(), this.destination);
  }

  #open(kind: NodeKind): Handler | undefined {
    this.kind = kind;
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
