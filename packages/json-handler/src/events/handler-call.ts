import type { ParserContext } from './hooks.js';
import type { JsonHandler } from './json-handler.js';
import { sendNumber } from './numbers.js';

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
    this.onEvent({ type: 'documentBegin' });
  }

  onDocumentEnd(): void {
    this.onEvent({ type: 'documentEnd' });
  }

  onArrayBegin(): void {
    this.onEvent({ type: 'arrayBegin' });
  }

  onArrayEnd(): void {
    this.onEvent({ type: 'arrayEnd' });
  }

  onObjectBegin(): void {
    this.onEvent({ type: 'objectBegin' });
  }

  onObjectEnd(): void {
    this.onEvent({ type: 'objectEnd' });
  }

  onName(value: string): void {
    this.onEvent({ type: 'name', value });
  }

  onNext(): void {
    this.onEvent({ type: 'next' });
  }

  onNull(): void {
    this.onEvent({ type: 'null' });
  }

  onBoolean(value: boolean): void {
    this.onEvent({ type: 'boolean', value });
  }

  onString(value: string): void {
    this.onEvent({ type: 'string', value });
  }

  onLong(value: number | bigint): void {
    this.onEvent({ type: 'long', value });
  }

  onDouble(value: number): void {
    this.onEvent({ type: 'double', value });
  }

  onNumber(value: string): void {
    this.onEvent({ type: 'number', value });
  }
}

export function sendEvent(
  handler: JsonHandler<unknown>,
  event: HandlerCall,
  context?: ParserContext,
) {
  switch (event.type) {
    case 'documentBegin':
      handler.onDocumentBegin();
      break;
    case 'documentEnd':
      handler.onDocumentEnd();
      break;
    case 'arrayBegin':
      handler.onArrayBegin();
      break;
    case 'arrayEnd':
      handler.onArrayEnd();
      break;
    case 'objectBegin':
      handler.onObjectBegin();
      break;
    case 'objectEnd':
      handler.onObjectEnd();
      break;
    case 'name':
      handler.onName(event.value);
      break;
    case 'next':
      handler.onNext();
      break;
    case 'null':
      handler.onNull();
      break;
    case 'boolean':
      handler.onBoolean(event.value);
      break;
    case 'string':
      handler.onString(event.value);
      break;
    case 'long':
      handler.onLong(event.value);
      break;
    case 'double':
      handler.onDouble(event.value);
      break;
    case 'number':
      sendNumber(handler, event.value, context);
  }
}
