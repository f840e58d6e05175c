export { asObject, asString, type LazyJsonValue } from './streaming/lazy-values.js';
export { type RawNumber, rawNumber } from './raw-number.js';
export type { DescribeOptions, JsonReplacer } from './replacer.js';
export { stringifyStream, type StringifyStreamOptions } from './streaming/stringify-stream.js';
export { describeValue, stringify, type StringifyOptions } from './stringify.js';
export type { LayoutOptions } from './text-writer.js';
