export type { JsonMatch, JsonPaths } from './match.js';
export { type ClosableIterator, select, selectMatches, selectSync } from './select.js';
