import type { JsonLocation } from '../errors/location.js';
import type { Settings } from '../reading/options.js';
import type { TapeConsumer } from '../reading/tape.js';
import type { JsonHandler } from './json-handler.js';

/** What our parser tells the built-in handlers. */
export interface ParserContext {
  /** They apply wherever the handler's own options are silent. */
  readonly settings: Settings;
  /** Where the current event stands, for an error. */
  locate(): JsonLocation | undefined;
}

/** What the built-in handlers have beyond the public interface. */
export interface HandlerHooks {
  attachParser?(context: ParserContext): void;
  /** Says whether `onNumber`, which a class cannot have only sometimes, is really wanted. */
  prefersNumberText?(): boolean;
  /** Offers to read the tape in place of the events. */
  tapeConsumer?(settings: Settings): TapeConsumer | undefined;
}

export function hooksOf(handler: JsonHandler<unknown>): HandlerHooks {
  return handler as HandlerHooks;
}
