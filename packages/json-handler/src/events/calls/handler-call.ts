import type { ParserContext } from '../hooks.js';
import type { JsonHandler } from '../json-handler.js';
import { sendNumber } from '../numbers.js';
import type { ScalarReceiver } from '../scalars.js';

/** One call of a handler, as data. `'name'` stands for `onName`, and so on. */
export type HandlerCall =
  | { readonly type: 'documentBegin' | 'documentEnd' | 'arrayBegin' | 'arrayEnd' }
  | { readonly type: 'objectBegin' | 'objectEnd' | 'next' | 'null' }
  | { readonly type: 'name' | 'string' | 'number'; readonly value: string }
  | { readonly type: 'boolean'; readonly value: boolean }
  | { readonly type: 'long'; readonly value: number | bigint }
  | { readonly type: 'double'; readonly value: number };

/** A handler that treats all its calls alike. */
export abstract class EventHandler<R> implements JsonHandler<R> {
  protected abstract onEvent(event: HandlerCall): void;

  abstract getResult(): R;

  onDocumentBegin(): void {
    return this.onEvent({ type: 'documentBegin' });
  }

  onDocumentEnd(): void {
    return this.onEvent({ type: 'documentEnd' });
  }

  onArrayBegin(): void {
    return this.onEvent({ type: 'arrayBegin' });
  }

  onArrayEnd(): void {
    return this.onEvent({ type: 'arrayEnd' });
  }

  onObjectBegin(): void {
    return this.onEvent({ type: 'objectBegin' });
  }

  onObjectEnd(): void {
    return this.onEvent({ type: 'objectEnd' });
  }

  onName(value: string): void {
    return this.onEvent({ type: 'name', value });
  }

  onNext(): void {
    return this.onEvent({ type: 'next' });
  }

  onNull(): void {
    return this.onEvent({ type: 'null' });
  }

  onBoolean(value: boolean): void {
    return this.onEvent({ type: 'boolean', value });
  }

  onString(value: string): void {
    return this.onEvent({ type: 'string', value });
  }

  onLong(value: number | bigint): void {
    return this.onEvent({ type: 'long', value });
  }

  onDouble(value: number): void {
    return this.onEvent({ type: 'double', value });
  }

  onNumber(value: string): void {
    return this.onEvent({ type: 'number', value });
  }
}

/** Gives all its calls to a function, and the pieces of strings to another, if it has one. */
export class CallListener extends EventHandler<undefined> {
  protected readonly onEvent: (event: HandlerCall) => void;
  declare readonly onStringPiece?: (text: string, isLast: boolean) => void;

  constructor(onEvent: (event: HandlerCall) => void, onPiece?: CallListener['onStringPiece']) {
    super();
    this.onEvent = onEvent;
    if (onPiece) this.onStringPiece = onPiece;
  }

  getResult(): undefined {}
}

export function sendEvent(
  handler: JsonHandler<unknown>,
  event: HandlerCall,
  context?: ParserContext,
  scalars: ScalarReceiver = handler,
): void {
  switch (event.type) {
    case 'documentBegin':
      return handler.onDocumentBegin();
    case 'documentEnd':
      return handler.onDocumentEnd();
    case 'arrayBegin':
      return handler.onArrayBegin();
    case 'arrayEnd':
      return handler.onArrayEnd();
    case 'objectBegin':
      return handler.onObjectBegin();
    case 'objectEnd':
      return handler.onObjectEnd();
    case 'name':
      return handler.onName(event.value);
    case 'next':
      return handler.onNext();
    case 'null':
      return handler.onNull();
    case 'boolean':
      return handler.onBoolean(event.value);
    case 'string':
      return scalars.onString(event.value);
    case 'long':
      return scalars.onLong(event.value);
    case 'double':
      return scalars.onDouble(event.value);
    case 'number':
      return sendNumber(handler, event.value, context);
  }
}
