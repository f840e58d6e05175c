export type { ClosableAsyncIterator, ReadableStreamLike } from '#internal/async';
export { JsonParser } from './drivers/json-parser.js';
export { parseStream } from './drivers/parse-stream.js';
export { parse, parseValue } from './drivers/parse.js';
export { type ClosableIterator, select, selectMatches, selectSync } from './drivers/select.js';
export { transform, type TransformOptions } from './drivers/transform.js';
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
export { ForwardingJsonHandler } from './handlers/forwarding.js';
export { IdleJsonHandler } from './handlers/idle.js';
export type { JsonHandler } from './handlers/json-handler.js';
export type { JsonEvent } from './handlers/recorded-event.js';
export { RecordingJsonHandler, replay } from './handlers/recording.js';
export {
  REMOVE,
  ReplaceJsonHandler,
  type Replacer,
  type ReplaceRules,
} from './handlers/replace.js';
export { SelectJsonHandler } from './handlers/select.js';
export { TeeJsonHandler } from './handlers/tee.js';
export { TextJsonHandler, type TextOptions } from './handlers/text.js';
export { ValidatingJsonHandler } from './handlers/validating.js';
export { ValueJsonHandler } from './handlers/value.js';
export type { JsonChunk, JsonInput, JsonSource } from './input/chunks.js';
export type { JsonPathKeys } from './paths/format.js';
export type { MatchOptions, ParseOptions, StreamOptions, ValueOptions } from './reading/options.js';
export type { JsonMatch, JsonPaths } from './selection/match.js';
export { stringifyStream, type StringifyStreamOptions } from './writing/stringify-stream.js';
export { describeValue, stringify } from './writing/stringify.js';
export type { LayoutOptions } from './writing/text-writer.js';
