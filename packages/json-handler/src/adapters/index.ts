export { type ClarinetParser, fromClarinet } from './clarinet.js';
export type { JsonChunkParser } from './event-bridge.js';
export { fromJsoncParser, type JsoncVisitor } from './jsonc-parser.js';
export { fromStreamJson, type StreamJsonToken } from './stream-json.js';
export { fromStreamParser, type StreamParserTokenizer } from './stream-parser.js';
