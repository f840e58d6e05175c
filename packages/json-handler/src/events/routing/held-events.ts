import type { Position } from '../../errors/location.js';
import { Token } from '../../lexer/core/layout.js';
import type { HandlerCall } from '../calls/handler-call.js';
import { HeldTokens } from '../../tape/nodes/held-tokens.js';
import { longText } from '../numbers.js';
import { TokenNodes } from '../../tape/nodes/token-nodes.js';

/** An event that has a token. A string that came in pieces goes on as one piece. */
export type TokenEvent = HandlerCall | { readonly type: 'piece'; readonly value: string };

const KINDS: Partial<Record<TokenEvent['type'], Token>> = {
  name: Token.Name,
  string: Token.String,
  piece: Token.String,
  long: Token.Integer,
  double: Token.Decimal,
  number: Token.Decimal,
  null: Token.Null,
  arrayBegin: Token.BeginArray,
  objectBegin: Token.BeginObject,
  arrayEnd: Token.EndArray,
  objectEnd: Token.EndObject,
};

/** The kind of an event's token. Separators and the bounds of documents have none. */
export function tokenKindOf(event: TokenEvent): Token | undefined {
  if (event.type === 'boolean') return event.value ? Token.True : Token.False;
  return KINDS[event.type];
}

/** The events of the values whose state is not known yet, as nodes for a filter. */
export class HeldEvents extends TokenNodes {
  declare readonly tokens: HeldTokens;
  readonly #events: TokenEvent[] = [];
  readonly #positions: (Position | undefined)[] = [];
  /** Never more than the bytes of the text, which events do not tell. */
  #address = 0;

  constructor(lookBack: number, duplicateNames: string) {
    super(duplicateNames);
    this.show(new HeldTokens(lookBack));
  }

  /** The size of what must still be held, if `upcoming` more values begin. */
  size(upcoming: number): number {
    const { tokens } = this;
    const oldest = tokens.addressOf(tokens.oldestOf(tokens.count + upcoming));
    return this.#address - (oldest ?? this.#address);
  }

  add(event: TokenEvent, kind: Token, position: Position | undefined): void {
    this.tokens.add(kind, this.#address);
    this.#events.push(event);
    if (position) this.#positions[this.#events.length - 1] = position;
    const text = 'value' in event ? event.value : undefined;
    this.#address += typeof text === 'string' ? text.length + (kind <= Token.String ? 2 : 0) : 1;
    this.show(this.tokens);
  }

  /** No more will come, so all is ready as it is. */
  abandon(): void {
    this.tokens.abandon();
    this.show(this.tokens, this.tokens.madeUpFrom);
  }

  eventAt(token: number): TokenEvent {
    return this.#events[token / Token.Size] as TokenEvent;
  }

  positionOf(token: number): Position | undefined {
    return this.#positions[token / Token.Size];
  }

  textOf(node: number): string {
    const event = this.eventAt(node) as Extract<TokenEvent, { value: unknown }>;
    return event.type === 'long' ? longText(event.value) : String(event.value);
  }

  drop(count: number): void {
    this.tokens.drop(count);
    if (!this.tokens.isMostlyDropped) return;
    const gone = this.tokens.compact();
    this.#events.splice(0, gone);
    this.#positions.splice(0, gone);
    this.show(this.tokens);
  }
}
