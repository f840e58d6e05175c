import type { JsonLocation, Position } from '../../errors/location.js';
import type { CallQueue } from '../../results/call-queue.js';
import { CallListener, sendEvent } from '../calls/handler-call.js';
import { hooksOf, offerHooks, type ParserContext } from '../hooks.js';
import type { JsonHandler } from '../json-handler.js';
import { wantsNumberText } from '../numbers.js';
import { ignoresStrings, wantsStringPieces } from '../strings.js';
import type { Settings } from '../../options.js';
import { EventEmitter } from './event-emitter.js';
import { detach, type DetachedTape } from '../../tape/detach.js';
import type { Rehearsal, Tape, TapeConsumer } from '../../tape/tape.js';

/**
 * Calls a handler for each token, but not while a promise of its own is open. The lexer cannot pause
 * inside a window, so the rest of that window's events wait in the queue.
 */
export class AwaitingEmitter implements TapeConsumer, ParserContext {
  readonly settings: Settings;
  readonly awaitsHandler = true;
  readonly rehearsals: Rehearsal[] = [];
  readonly beforeError: (() => unknown)[] = [];
  readonly #calls: CallQueue;
  readonly #emitter: EventEmitter;
  /** The latest window, and the window and the token of the event that is being handled. */
  #latestWindow: DetachedTape | undefined;
  #window: DetachedTape | undefined;
  #token = 0;

  constructor(handler: JsonHandler<unknown>, settings: Settings, calls: CallQueue) {
    this.settings = settings;
    this.#calls = calls;
    const listener = new CallListener(
      (event) => this.#queue(() => sendEvent(handler, event, this)),
      (text, isLast) => this.#queue(() => handler.onStringPiece?.(text, isLast)),
    );
    this.#emitter = new EventEmitter(listener, settings);
    calls.takesTurns = true;
    hooksOf(handler).attachParser?.(this);
    offerHooks(listener, {
      prefersNumberText: () => wantsNumberText(handler),
      prefersStringPieces: () => wantsStringPieces(handler) || ignoresStrings(handler),
    });
  }

  locate(): JsonLocation | undefined {
    return this.#window?.((tape) => tape.locateToken(this.#token));
  }

  position(): Position | undefined {
    return this.#window?.((tape) => tape.positionOf(this.#token));
  }

  needsCutValue(tape: Tape): boolean {
    return this.#emitter.needsCutValue(tape);
  }

  consume(tape: Tape): void {
    this.#latestWindow = detach(tape);
    this.#emitter.consume(tape);
  }

  onInputError(): void {
    for (const call of this.beforeError) this.#calls.add(call);
  }

  #queue(call: () => void): void {
    const { token } = this.#emitter;
    const window = this.#latestWindow;
    this.#calls.add((): void => {
      this.#window = window;
      this.#token = token;
      return call();
    });
  }
}
