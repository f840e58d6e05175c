import { hasMethod, mustBe } from '#internal/arguments';
import { EventHandler, type HandlerCall, sendEvent } from '../events/calls/handler-call.js';
import { ForwardingJsonHandler } from '../events/forwarding.js';
import { checkHandler, type JsonHandler } from '../events/json-handler.js';
import { type JsonEvent, recordedCall, recordOf } from '../events/calls/recorded-event.js';
import { scalarReceiverOf } from '../events/scalars.js';

class Recorder extends EventHandler<JsonEvent[]> {
  readonly #events: JsonEvent[] = [];

  protected onEvent(call: HandlerCall): void {
    this.#events.push(recordOf(call));
  }

  getResult(): JsonEvent[] {
    return this.#events.slice();
  }
}

/**
 * Keeps all events, for {@link replay}, as plain data that can be stored as JSON. Numbers from text are kept as written.
 *
 * @example
 * ```ts
 * parse('[1.0]', new RecordingJsonHandler())[2]; // => { type: 'number', value: '1.0' }
 * ```
 */
export class RecordingJsonHandler extends ForwardingJsonHandler<JsonEvent[]> {
  constructor() {
    super(new Recorder());
  }
}

/**
 * Drives a handler from recorded events, as their source would have, and returns its result.
 *
 * @throws TypeError at what is no recorded event, after the events before it.
 * @example
 * ```ts
 * const events = parse('[1.0]', new RecordingJsonHandler());
 * replay(events, new TextJsonHandler()); // => '[1.0]'
 * replay(events, new ValueJsonHandler()); // => [1]
 * ```
 */
export function replay<R>(events: Iterable<JsonEvent>, handler: JsonHandler<R>): R {
  if (!hasMethod(events, Symbol.iterator)) {
    throw new TypeError(mustBe('replay', 'events', 'an iterable', events));
  }
  checkHandler('replay', handler);
  const scalars = scalarReceiverOf(handler);
  let index = 0;
  for (const event of events) {
    const call = recordedCall(event);
    if (!call) throw new TypeError(mustBe('replay', `events[${index}]`, 'a recorded event', event));
    sendEvent(handler, call, undefined, scalars);
    index++;
  }
  return handler.getResult();
}
