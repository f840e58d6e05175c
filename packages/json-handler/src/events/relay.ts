import { EventHandler, type HandlerCall, sendEvent } from './handler-call.js';
import { type HandlerHooks, hooksOf, offerHooks, type ParserContext } from './hooks.js';
import type { JsonHandler } from './json-handler.js';
import { wantsNumberText } from './numbers.js';

/** Gives each event to its targets in turn. */
export abstract class EventRelay<R> extends EventHandler<R> implements HandlerHooks {
  protected readonly targets: readonly JsonHandler<unknown>[];
  #context: ParserContext | undefined;

  constructor(targets: readonly JsonHandler<unknown>[]) {
    super();
    this.targets = targets;
    offerHooks(this, this);
  }

  attachParser(context: ParserContext): void {
    this.#context = context;
    for (const target of this.targets) hooksOf(target).attachParser?.(context);
  }

  prefersNumberText(): boolean {
    return this.targets.some(wantsNumberText);
  }

  protected onEvent(event: HandlerCall): void {
    for (const target of this.targets) sendEvent(target, event, this.#context);
  }
}
