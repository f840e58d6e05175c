export * from './exact-sum.js';
export * from './raw-number.js';
export * from './rounding.js';
