import type { JsonHandler } from '../handlers/json-handler.js';
import { wantsNumberText } from '../handlers/numbers.js';
import { hooksOf } from '../handlers/hooks.js';
import { InputDecoder } from '../input/decoder.js';
import { EventEmitter } from './event-emitter.js';
import { LineGuard } from './line-guard.js';
import type { Settings } from './options.js';
import { Reader } from './reader.js';
import type { TapeConsumer } from './tape.js';

/** Connects the stages from chunks to a consumer of tokens. */
export function inputTo(consumer: TapeConsumer, settings: Settings, refusesOverflow = false) {
  const sink = settings.onInvalidLine
    ? new LineGuard(consumer, settings, refusesOverflow)
    : new Reader(consumer, settings);
  return new InputDecoder(sink, settings.encoding);
}

/** Connects the stages from chunks to a handler. */
export function inputToHandler(handler: JsonHandler<unknown>, settings: Settings): InputDecoder {
  const hooks = hooksOf(handler);
  const shortcut = hooks.tapeConsumer?.(settings);
  if (shortcut) return inputTo(shortcut, settings);
  const emitter = new EventEmitter(handler, settings);
  hooks.attachParser?.({ settings, locate: () => emitter.locate() });
  return inputTo(emitter, settings, settings.numbers === 'auto' && !wantsNumberText(handler));
}
