export * from './key-map.js';
export * from './keys.js';
export * from './natural-order.js';
