import { CallQueue } from '../../results/call-queue.js';
import { handBack } from '../../results/promises.js';
import { EventHandler, type HandlerCall, sendEvent } from './handler-call.js';
import { type HandlerHooks, hooksOf, offerHooks, type ParserContext } from '../hooks.js';
import type { JsonHandler } from '../json-handler.js';
import { refusesOverflow, wantsNumberText } from '../numbers.js';
import { type ScalarReceiver, scalarReceiverOf } from '../scalars.js';
import { StringJoiner, wantsStringPieces } from '../strings.js';

/**
 * Gives each event to its targets in turn. Under a driver that awaits, no target is called while a
 * promise is open, and each method returns one promise for all calls so far.
 */
export abstract class EventRelay<R> extends EventHandler<R> implements HandlerHooks {
  protected readonly targets: readonly JsonHandler<unknown>[];
  protected context: ParserContext | undefined = undefined;
  readonly #joiners: readonly StringJoiner[];
  readonly #scalars: readonly ScalarReceiver[];
  readonly #calls = new CallQueue();

  constructor(targets: readonly JsonHandler<unknown>[]) {
    super();
    this.targets = targets;
    this.#joiners = targets.map(() => new StringJoiner());
    this.#scalars = targets.map(scalarReceiverOf);
    offerHooks(this, this);
  }

  /** Stands for all calls so far, if any is open. */
  get pending(): Promise<void> | undefined {
    return this.#calls.pending;
  }

  attachParser(context: ParserContext): void {
    this.context = context;
    this.#calls.takesTurns = context.awaitsHandler === true;
    for (const target of this.targets) hooksOf(target).attachParser?.(context);
  }

  prefersNumberText(): boolean {
    return this.targets.some(wantsNumberText);
  }

  refusesOverflow(): boolean {
    return this.targets.some(refusesOverflow);
  }

  prefersStringPieces(): boolean {
    return this.targets.some(wantsStringPieces);
  }

  onStringPiece(text: string, isLast: boolean): void {
    return this.#toEach((target, index) =>
      (this.#joiners[index] as StringJoiner).send(target, text, isLast, this.context),
    );
  }

  protected onEvent(event: HandlerCall): void {
    return this.#toEach((target, index) =>
      sendEvent(target, event, this.context, this.#scalars[index]),
    );
  }

  #toEach(send: (target: JsonHandler<unknown>, index: number) => void): void {
    this.targets.forEach((target, index) => this.#calls.add(() => send(target, index)));
    return handBack(this.pending);
  }
}

/** Stands before the target of a handler that makes several calls for one event, and returns the last. */
export class InTurn<R> extends EventRelay<R> {
  constructor(target: JsonHandler<R>) {
    super([target]);
  }

  getResult(): R {
    return this.targets[0]?.getResult() as R;
  }
}
