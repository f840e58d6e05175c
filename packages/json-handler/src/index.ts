export type { ClosableAsyncIterator, ReadableStreamLike } from '#internal/async';
export type { JsonChunk, JsonInput, JsonSource } from './decoding/chunks.js';
export type { JsonDriverPosition } from './driver/event-driver.js';
export { JsonDriver, type JsonDriverOptions } from './driver/json-driver.js';
export {
  InvalidJsonValueError,
  JsonError,
  JsonHandlingError,
  type JsonHandlingErrorCode,
  JsonLimitError,
  type JsonLimitErrorCode,
  JsonPathError,
  JsonSyntaxError,
  type JsonSyntaxErrorCode,
} from './errors/errors.js';
export type { JsonLocation } from './errors/location.js';
export { ForwardingJsonHandler } from './events/forwarding.js';
export { IdleJsonHandler } from './events/idle.js';
export type { JsonHandler } from './events/json-handler.js';
export type { JsonEvent } from './events/calls/recorded-event.js';
export { OutlineJsonHandler } from './outline/outline-handler.js';
export { type JsonScalar, PathJsonHandler } from './handlers/path.js';
export { RecordingJsonHandler, replay } from './handlers/recording.js';
export { ReplaceJsonHandler } from './transform/handler/replace-handler.js';
export { SelectJsonHandler } from './select/handler/select-handler.js';
export { TeeJsonHandler } from './handlers/tee.js';
export { TextJsonHandler, type TextOptions } from './stringify/text-handler.js';
export { ValidatingJsonHandler } from './handlers/validating.js';
export type {
  MatchOptions,
  ParseOptions,
  ReplyOptions,
  StreamOptions,
  ValueOptions,
} from './options.js';
export type { OutlineRow } from './outline/rows.js';
export { JsonParser } from './parse/json-parser.js';
export { parseStream, type ParseStreamOptions } from './parse/parse-stream.js';
export { parse, parseValue } from './parse/parse.js';
export { ValueJsonHandler } from './parse/value-handler.js';
export type { DeepPartial, PartialOptions } from './partial/partial-input.js';
export { isComplete, PartialJsonParser } from './partial/partial-parser.js';
export { partialValues } from './partial/partial-values.js';
export type { JsonPathKeys } from './paths/format.js';
export type { ReviveOptions, Reviver } from './revive/rules.js';
export * from './select/index.js';
export * from './stringify/index.js';
export * from './transform/index.js';
