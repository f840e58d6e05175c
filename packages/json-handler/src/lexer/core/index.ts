export { copyBytes, countBytes, skipAscii } from './machine.js';
export { copyRow, copyScalar, copyTokens } from './tools/copy.js';
export { pickFields } from './tools/fields.js';
export { scan } from './scan.js';
export { skipUtf8 } from './utf8.js';
export { prepareListed, prepareRange } from './tools/values.js';
export { convertToUtf16 } from './tools/utf16.js';
