import { hasMethod, mustBe } from '#internal/arguments';
import { type AsyncSource, checkUnread, OwnedBody, type ReadableStreamLike } from '#internal/async';

/** A piece of JSON text. It may be cut anywhere, even inside a character. */
export type JsonChunk = string | Uint8Array | ArrayBuffer;

/** JSON text that is at hand: whole, or in chunks. A string is never a file name. */
export type JsonInput = JsonChunk | Iterable<JsonChunk>;

/** JSON text that may have to be waited for: also a Node or web stream, a `Blob` or a `Response`. */
export type JsonSource =
  | JsonInput
  | AsyncIterable<JsonChunk>
  | ReadableStreamLike<JsonChunk>
  | { stream(): ReadableStreamLike<JsonChunk> }
  | {
      readonly body: ReadableStreamLike<JsonChunk> | AsyncIterable<JsonChunk> | null;
      readonly bodyUsed: boolean;
    };

/** Goes by the tag, because bytes may come from another realm. */
function asChunk(value: unknown): string | Uint8Array | undefined {
  if (typeof value === 'string' || value instanceof Uint8Array) return value;
  const tag = (value as { [Symbol.toStringTag]?: unknown } | undefined)?.[Symbol.toStringTag];
  if (tag === 'Uint8Array') return value as Uint8Array;
  return tag === 'ArrayBuffer' ? new Uint8Array(value as ArrayBuffer) : undefined;
}

export function chunkFrom(caller: string, value: unknown): string | Uint8Array {
  const chunk = asChunk(value);
  if (chunk !== undefined) return chunk;
  throw new TypeError(mustBe(caller, 'each chunk', 'a string or a Uint8Array', value));
}

function asChunks(input: unknown): Iterable<unknown> | undefined {
  const chunk = asChunk(input);
  if (chunk !== undefined) return [chunk];
  const isIterable = hasMethod(input, Symbol.iterator) && !ArrayBuffer.isView(input);
  return isIterable ? (input as Iterable<unknown>) : undefined;
}

export function chunksOfInput(caller: string, input: unknown): Iterable<unknown> {
  const chunks = asChunks(input);
  if (chunks !== undefined) return chunks;
  const message = mustBe(
    caller,
    'input',
    'a string, a Uint8Array or a sync iterable of them',
    input,
  );
  throw new TypeError(
    isStream(input) ? `${message}. Streams go to select or parseStream` : message,
  );
}

export function chunksOfSource(caller: string, source: unknown): AsyncSource<unknown> {
  if (isStream(source)) {
    checkUnread(caller, source);
    return source;
  }
  const chunks = asChunks(source);
  if (chunks !== undefined) return chunks;
  if (hasMethod(source, 'stream')) return (source as Blob).stream();
  const { body, bodyUsed } = Object(source) as Partial<Response>;
  const refuseUsed = () => {
    throw new TypeError(`${caller}: the body of the response has been read already`);
  };
  if (bodyUsed) refuseUsed();
  if (bodyUsed === false) {
    return hasMethod(body, 'getReader')
      ? new OwnedBody(source as object, refuseUsed)
      : (body ?? []);
  }
  const rule = 'JSON text, bytes, an iterable or a stream of them, a Blob or a Response';
  const message = mustBe(caller, 'source', rule, source);
  throw new TypeError(hasMethod(source, 'then') ? `${message}. Await the promise first` : message);
}

export function isResponse(source: unknown): boolean {
  return typeof source === 'object' && source !== null && 'bodyUsed' in source;
}

/** Tells a readline interface by its shape. */
export function isLineReader(source: unknown): boolean {
  return [Symbol.asyncIterator, 'question', 'close'].every((key) => hasMethod(source, key));
}

function isStream(value: unknown): value is AsyncSource<unknown> {
  return hasMethod(value, Symbol.asyncIterator) || hasMethod(value, 'getReader');
}
