import type { JsonLocation, Position } from '../../errors/location.js';
import { matchTooLarge } from '../../errors/problems.js';
import { formatPath } from '../../paths/format.js';
import { refusesOverflow } from '../numbers.js';
import { Limit, Token } from '../../lexer/core/layout.js';
import { DEFAULT_SETTINGS, type MatchOptions, type Settings } from '../../options.js';
import { handBack } from '../../results/promises.js';
import { EventHandler, sendEvent } from '../calls/handler-call.js';
import { HeldEvents, type TokenEvent, tokenKindOf } from './held-events.js';
import { type HandlerHooks, hooksOf, offerHooks, type ParserContext } from '../hooks.js';
import type { JsonHandler } from '../json-handler.js';
import type { PathRouter } from './path-router.js';
import { StringJoiner, wantsStringPieces } from '../strings.js';
import { withOptions } from '../value-builder.js';

/** The options of a router that overrule the parser's, and what it needs of the values that are held. */
interface LookaheadOptions extends MatchOptions {
  readonly asksPositions?: boolean;
  /** Whether what is held at an error in the input is lost. If not, it goes on as far as it is certain. */
  readonly dropsAtError?: boolean;
}

/** The handler to drive in place of a router. That is the router itself, unless its paths look ahead. */
export function withLookahead<R>(
  router: PathRouter<R>,
  options?: LookaheadOptions,
): JsonHandler<R> {
  return router.cursor.upcoming().looksAhead ? new Lookahead(router, options) : router;
}

/** Holds back each value until its state is known, and tells the router's cursor that state. */
class Lookahead<R> extends EventHandler<R> implements HandlerHooks {
  readonly #router: PathRouter<R>;
  readonly #options: LookaheadOptions | undefined;
  readonly #joiner = new StringJoiner();
  #settings: Settings;
  #context: ParserContext | undefined;
  #held: HeldEvents | undefined;
  /** How many of the array's elements have gone on to the router. */
  #released = 0;
  #isPassingString = false;
  /** Where the string began that is being joined, and where the event stood that is being replayed. */
  #stringPosition: Position | undefined;
  #replayedPosition: Position | undefined;
  /** The router's latest promise, which stands for all its calls so far. */
  #result: unknown;

  constructor(router: PathRouter<R>, options: LookaheadOptions | undefined) {
    super();
    this.#router = router;
    this.#options = options;
    this.#settings = withOptions(DEFAULT_SETTINGS, options);
    offerHooks(this, this);
  }

  attachParser(context: ParserContext): void {
    this.#context = context;
    this.#settings = withOptions(context.settings, this.#options);
    this.#held = this.#joiner.text = undefined;
    this.#isPassingString = false;
    if (!this.#options?.dropsAtError) context.beforeError?.push(() => this.#abandon());
    hooksOf(this.#router).attachParser?.({
      settings: context.settings,
      awaitsHandler: context.awaitsHandler === true,
      rehearsals: context.rehearsals,
      beforeError: context.beforeError,
      locate: () => this.#locateReplayed() ?? context.locate(),
      position: () => this.#replayedPosition ?? context.position?.(),
    });
  }

  refusesOverflow(): boolean {
    return refusesOverflow(this.#router);
  }

  prefersStringPieces(): boolean {
    return wantsStringPieces(this.#router);
  }

  getResult(): R {
    return this.#router.getResult();
  }

  onStringPiece(text: string, isLast: boolean): void {
    const held = this.#isPassingString ? undefined : (this.#held ?? this.#holdCandidate());
    if (held === undefined) {
      this.#isPassingString = !isLast;
      return this.#router.onStringPiece(text, isLast);
    }
    if (this.#joiner.text === undefined) this.#stringPosition = this.#position(false);
    const length = (this.#joiner.text?.length ?? 0) + text.length;
    this.#checkSize(held.size(held.tokens.isBetweenValues ? 1 : 0) + length);
    const value = this.#joiner.add(text, isLast, this.#context);
    if (value === undefined) return;
    return this.#hold(held, { type: 'piece', value }, Token.String, this.#stringPosition);
  }

  protected onEvent(event: TokenEvent): void {
    const kind = tokenKindOf(event);
    const held = this.#held ?? (beginsValue(kind) ? this.#holdCandidate() : undefined);
    if (held) {
      // Separators are not held, since a replay can tell where they stood.
      if (kind !== undefined)
        return this.#hold(held, event, kind, this.#position(mayOverflow(event)));
      return;
    }
    const result = this.#send(event);
    const lookBack = kind === Token.BeginArray ? this.#router.cursor.container?.lookBack : 0;
    if (lookBack) this.#beginHolding(lookBack);
    return handBack(result);
  }

  #holdCandidate(): HeldEvents | undefined {
    const { cursor } = this.#router;
    const state = cursor.upcoming();
    if (state.isUndecided) return this.#beginHolding(0);
    cursor.decided = state;
    return undefined;
  }

  #beginHolding(lookBack: number): HeldEvents {
    this.#released = 0;
    return (this.#held = new HeldEvents(lookBack, this.#settings.duplicateNames));
  }

  #hold(held: HeldEvents, event: TokenEvent, kind: Token, position: Position | undefined): void {
    const { tokens } = held;
    if (tokens.isBetweenValues && kind === Token.EndArray) tokens.isClosed = true;
    else held.add(event, kind, position);
    const { ready, isComplete, isClosed } = tokens;
    this.#checkSize(held.size(0));
    if (isComplete) this.#held = undefined;
    this.#result = undefined;
    if (ready > 0) this.#release(held, ready);
    if (isClosed) this.#pass(event);
    return handBack(this.#result);
  }

  #abandon(): unknown {
    const held = this.#held;
    this.#held = this.#result = undefined;
    held?.abandon();
    if (held) this.#release(held, held.tokens.ready, false);
    return this.#result;
  }

  /** Replays the first `count` values, and decides the state of each value in them. */
  #release(held: HeldEvents, count: number, isWhole = true): void {
    const { tokens } = held;
    const { cursor } = this.#router;
    const arrays = [{ length: tokens.isClosed ? this.#released + count : Infinity, isWhole }];
    const end = Math.min(tokens.tokenOf(count), tokens.madeUpFrom);
    let isAfterValue = this.#released > 0;
    for (let token = tokens.tokenOf(0); token < end; token += Token.Size) {
      const kind = tokens.kindAt(token);
      if (isAfterValue && kind <= Token.BeginObject) this.#pass({ type: 'next' });
      if (beginsValue(kind)) {
        const { length, isWhole } = arrays.at(-1) as (typeof arrays)[number];
        cursor.decided = cursor.upcoming(isWhole ? length : Infinity, length).decide(held, token);
      }
      this.#replayedPosition = held.positionOf(token);
      this.#pass(held.eventAt(token));
      if (kind === Token.EndArray) arrays.pop();
      else if (kind === Token.BeginArray) {
        arrays.push({ length: held.lengthOf(token), isWhole: held.isWhole(token) });
      }
      isAfterValue = kind !== Token.Name && !tokens.opens(token);
    }
    this.#replayedPosition = undefined;
    this.#released += count;
    held.drop(count);
  }

  #pass(event: TokenEvent): void {
    this.#result = this.#send(event) ?? this.#result;
  }

  /** The router's methods are typed as returning nothing, but pass promises back. */
  readonly #send: (event: TokenEvent) => unknown = (event) =>
    event.type === 'piece'
      ? this.#router.onStringPiece(event.value, true)
      : sendEvent(this.#router, event, this.#context);

  /** The position of an event is kept if the router may ask for it, for a match or for an error. */
  #position(mayFail: boolean): Position | undefined {
    const isAsked =
      mayFail || this.#options?.asksPositions || this.#settings.duplicateNames === 'error';
    return isAsked ? this.#context?.position?.() : undefined;
  }

  #locateReplayed(): JsonLocation | undefined {
    const position = this.#replayedPosition;
    return position && { ...position, path: formatPath(this.#router.cursor.path()) };
  }

  #checkSize(size: number): void {
    const { maxMatchSize } = this.#settings;
    if (size > maxMatchSize) throw matchTooLarge(maxMatchSize, this.#context?.locate());
  }
}

function beginsValue(kind: Token | undefined): boolean {
  return kind !== undefined && kind !== Token.Name && kind <= Token.BeginObject;
}

function mayOverflow(event: TokenEvent): boolean {
  return (
    event.type === 'number' && (event.value.length > Limit.NarrowLength || /e/i.test(event.value))
  );
}
