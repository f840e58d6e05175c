export { type ClarinetParser, fromClarinet } from './clarinet.js';
export type { JsonChunkParser } from './event-bridge.js';
export { fromJsoncParser, type JsoncVisitor } from './jsonc-parser.js';
export type { StreamJsonToken } from './stream-json-tokens.js';
export { fromStreamJson } from './stream-json.js';
export { fromStreamParser, type StreamParserTokenizer } from './stream-parser.js';
