import { EventHandler, type HandlerCall, sendEvent } from './events.js';
import { ForwardingJsonHandler } from './forwarding.js';
import { type HandlerHooks, hooksOf, type ParserContext } from './hooks.js';
import { checkHandler, type JsonHandler } from './json-handler.js';
import { wantsNumberText } from './numbers.js';

/** Gives each event to its targets in turn. */
export abstract class Relay<R> extends EventHandler<R> implements HandlerHooks {
  protected readonly targets: readonly JsonHandler<unknown>[];
  #context: ParserContext | undefined;

  constructor(targets: readonly JsonHandler<unknown>[]) {
    super();
    this.targets = targets;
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

class Tee<Results> extends Relay<Results> {
  getResult(): Results {
    return this.targets.map((target) => target.getResult()) as Results;
  }
}

/**
 * Gives each event to several targets in turn, and has a tuple of their results. Each gets numbers
 * in the form that it wants.
 *
 * @example
 * ```ts
 * const both = new TeeJsonHandler(new ValueJsonHandler(), new TextJsonHandler());
 * parse('[ 1.0 ]', both); // => [[1], '[1.0]']
 * ```
 */
export class TeeJsonHandler<Results extends unknown[]> extends ForwardingJsonHandler<Results> {
  constructor(...targets: { [Index in keyof Results]: JsonHandler<Results[Index]> }) {
    targets.forEach((target, index) => checkHandler('TeeJsonHandler', target, `targets[${index}]`));
    super(new Tee(targets));
  }
}
