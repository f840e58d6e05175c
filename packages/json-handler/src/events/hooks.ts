import type { JsonLocation, Position } from '../errors/location.js';
import type { Settings } from '../options.js';
import type { Rehearsal } from '../tape/tape.js';
import type { JsonHandler } from './json-handler.js';

/** What our parser tells the built-in handlers. */
export interface ParserContext {
  /** They apply wherever the handler's own options are silent. */
  readonly settings: Settings;
  /** Whether the driver waits for a promise that a handler returns. */
  readonly awaitsHandler?: boolean;
  /** Where the current event stands, for an error. */
  locate(): JsonLocation | undefined;
  /** The same without the path, cheap enough to ask at every event. */
  position?(): Position | undefined;
  /** A handler adds to these what tells the lines that it would refuse, and what to call before an error. */
  readonly rehearsals?: Rehearsal[] | undefined;
  readonly beforeError?: (() => unknown)[] | undefined;
}

/** What the built-in handlers have beyond the public interface. */
export interface HandlerHooks {
  attachParser?(context: ParserContext): void;
  /** Says whether `onNumber`, which a class cannot have only sometimes, is really wanted. */
  prefersNumberText?(): boolean;
  /** Whether any number that is too large for a double is an error, unless `numbers` allows it. */
  refusesOverflow?(): boolean;
  /** Says whether `onStringPiece` is wanted. `handler` is what gets the calls, which may be a proxy. */
  prefersStringPieces?(handler: JsonHandler<unknown>): boolean;
}

/**
 * The key is shared, so that the ESM and CommonJS builds understand each other's handlers. Hooks and
 * contexts may gain optional members. For any other change, to `Settings` too, the number must rise.
 */
const HOOKS = /* @__PURE__ */ Symbol.for('@x/json-handler/hooks/1');
/** The second release has the hooks of number 1 under this key. */
const UNNUMBERED_HOOKS = /* @__PURE__ */ Symbol.for('@x/json-handler/hooks');
const NO_HOOKS: HandlerHooks = {};

/** Gives a built-in handler its hooks, which no method of a subclass can then be taken for. */
export function offerHooks(handler: JsonHandler<unknown>, hooks: HandlerHooks): void {
  Object.defineProperties(handler, {
    [HOOKS]: { value: hooks },
    [UNNUMBERED_HOOKS]: { value: hooks },
  });
}

/** Reads the descriptor, since a proxy may answer a plain read of any key with a function. */
export function hooksOf(handler: JsonHandler<unknown>): HandlerHooks {
  const found =
    Object.getOwnPropertyDescriptor(handler, HOOKS) ??
    Object.getOwnPropertyDescriptor(handler, UNNUMBERED_HOOKS);
  const hooks = found?.value as HandlerHooks | undefined;
  return hooks ?? (hasNamedHooks(handler) ? (handler as HandlerHooks) : NO_HOOKS);
}

/** Tells a built-in handler of the first release, which may be installed beside this one, by its class. */
function hasNamedHooks(handler: object): boolean {
  const prototype = Object(Object.getPrototypeOf(handler)) as object;
  return ['attachParser', 'prefersNumberText', 'checkDoubleValue'].every(
    (name) => name in prototype,
  );
}
