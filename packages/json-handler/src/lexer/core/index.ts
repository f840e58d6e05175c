export { copyBytes, countBytes, skipAscii } from './machine.js';
export { scan } from './scan.js';
export { skipUtf8 } from './utf8.js';
export { prepareValues } from './values.js';
