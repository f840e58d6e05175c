export { abortable } from './abortable.js';
export { batched, type BatchedOptions } from './batched.js';
export { mapConcurrent, type CallContext, type MapConcurrentOptions } from './map-concurrent.js';
export { merge } from './merge.js';
export { prefetch } from './prefetch.js';
export type { ResultOrder } from './read-ahead.js';
export { toReadableStream } from './to-readable-stream.js';
