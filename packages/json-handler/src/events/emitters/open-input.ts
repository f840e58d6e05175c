import type { JsonHandler } from '../json-handler.js';
import { refusesOverflow } from '../numbers.js';
import { hooksOf } from '../hooks.js';
import { InputDecoder } from '../../decoding/decoder.js';
import { AwaitingEmitter } from './awaiting-emitter.js';
import { EventEmitter } from './event-emitter.js';
import { LineGuard, RANGE_CHECK } from '../../input/line-guard.js';
import { fastestWorkspaces } from '../../lexer/fastest-workspaces.js';
import type { Settings } from '../../options.js';
import { WindowReader } from '../../input/window-reader.js';
import type { Position } from '../../tape/position.js';
import type { TapeConsumer } from '../../tape/tape.js';

/** How a built-in handler reads the tape in place of events, and the prototype of its own class. */
interface TapeShortcut {
  readonly prototype: object;
  consumerFor(settings: Settings): TapeConsumer;
}

/** It goes by identity, so a proxy around such a handler still sees every event. */
const shortcuts = /* @__PURE__ */ new WeakMap<JsonHandler<unknown>, TapeShortcut>();

export function offerTapeShortcut(handler: JsonHandler<unknown>, shortcut: TapeShortcut): void {
  shortcuts.set(handler, shortcut);
}

/** Events can be done without, unless a subclass or a method on the instance listens to them. */
function shortcutOf(handler: JsonHandler<unknown>): TapeShortcut | undefined {
  const shortcut = shortcuts.get(handler);
  if (shortcut?.prototype !== Object.getPrototypeOf(handler)) return undefined;
  return Object.getOwnPropertyNames(handler).some((name) => name.startsWith('on'))
    ? undefined
    : shortcut;
}

/** Connects the stages from chunks to a consumer of tokens. */
export function inputTo(consumer: TapeConsumer, settings: Settings): InputDecoder {
  return new InputDecoder(readerFor(consumer, settings), settings.encoding);
}

/** The stages after the decoder, for text that begins at `start`. */
export function readerFor(consumer: TapeConsumer, settings: Settings, start?: Position) {
  const Reader = settings.onInvalidLine ? LineGuard : WindowReader;
  return new Reader(consumer, settings, fastestWorkspaces, start);
}

/** Connects the stages from chunks to a handler. */
export function inputToHandler(
  handler: JsonHandler<unknown>,
  settings: Settings,
  open = inputTo,
): InputDecoder {
  const shortcut = shortcutOf(handler);
  if (shortcut) return open(shortcut.consumerFor(settings), settings);
  const emitter = new EventEmitter(handler, settings);
  hooksOf(handler).attachParser?.(emitter);
  return inputToEmitter(emitter, handler, open);
}

/** Connects the stages from chunks to the emitter of a handler. */
export function inputToEmitter(
  emitter: EventEmitter | AwaitingEmitter,
  handler: JsonHandler<unknown>,
  open = inputTo,
) {
  const { settings, rehearsals } = emitter;
  if (settings.numbers === 'auto' && refusesOverflow(handler)) rehearsals.push(RANGE_CHECK);
  return open(emitter, settings);
}
