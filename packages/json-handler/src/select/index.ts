export type { SchemaIssue, SchemaResult, StandardSchema } from '#internal/schema';
export { JsonShapeError, type JsonShapeErrorCode } from '../errors/shape-error.js';
export type { JsonMatch, JsonMatchLocation, JsonPaths } from './match.js';
export type { QueryOptions } from './query.js';
export { type ClosableIterator, select, selectMatches, selectSync } from './select.js';
export { selectText, type SelectTextOptions } from './select-text.js';
export { type JsonStringPiece, selectStringPieces } from './handler/string-pieces.js';
