import type { JsonHandler } from '../json-handler.js';
import { wantsNumberText } from '../numbers.js';
import { hooksOf } from '../hooks.js';
import { InputDecoder } from '../../decoding/decoder.js';
import type { CallQueue } from '../../results/call-queue.js';
import { AwaitingEmitter } from './awaiting-emitter.js';
import { EventEmitter } from './event-emitter.js';
import { LineGuard } from '../../input/line-guard.js';
import type { Settings } from '../../options.js';
import { WindowReader } from '../../input/window-reader.js';
import type { TapeConsumer } from '../../tape/tape.js';

type TapeConsumerOffer = (settings: Settings) => TapeConsumer | undefined;

/** It goes by identity, so a proxy around such a handler still sees every event. */
const tapeConsumers = /* @__PURE__ */ new WeakMap<JsonHandler<unknown>, TapeConsumerOffer>();

/** Lets a built-in handler read the tape in place of the events, whenever `offer` gives a consumer. */
export function offerTapeConsumer(handler: JsonHandler<unknown>, offer: TapeConsumerOffer): void {
  tapeConsumers.set(handler, offer);
}

/** Connects the stages from chunks to a consumer of tokens. */
export function inputTo(consumer: TapeConsumer, settings: Settings, checksRange = false) {
  const sink = settings.onInvalidLine
    ? new LineGuard(consumer, settings, checksRange)
    : new WindowReader(consumer, settings);
  return new InputDecoder(sink, settings.encoding);
}

/** Connects the stages from chunks to a handler. */
export function inputToHandler(handler: JsonHandler<unknown>, settings: Settings): InputDecoder {
  const shortcut = tapeConsumers.get(handler)?.(settings);
  if (shortcut) return inputTo(shortcut, settings);
  const emitter = new EventEmitter(handler, settings);
  hooksOf(handler).attachParser?.(emitter);
  return inputTo(emitter, settings, refusesOverflow(handler, settings));
}

/** Connects the stages from chunks to a handler whose calls wait for their turn in `calls`. */
export function inputToAwaitedHandler(
  handler: JsonHandler<unknown>,
  settings: Settings,
  calls: CallQueue,
): InputDecoder {
  const emitter = new AwaitingEmitter(handler, settings, calls);
  return inputTo(emitter, settings, refusesOverflow(handler, settings));
}

function refusesOverflow(handler: JsonHandler<unknown>, settings: Settings): boolean {
  return settings.numbers === 'auto' && !wantsNumberText(handler);
}
