export type { FileRange } from './file-range.js';
export { lineRanges, type LineRangesOptions } from './line-ranges.js';
export { openFile } from './open-file.js';
