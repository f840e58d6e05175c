export { copyBytes, countBytes, skipAscii } from './machine.js';
export { copyRow, copyScalar, copyTokens } from './copy.js';
export { pickFields } from './fields.js';
export { scan } from './scan.js';
export { skipUtf8 } from './utf8.js';
export { prepareListed, prepareRange } from './values.js';
export { convertToUtf16 } from './utf16.js';
