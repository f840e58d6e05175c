export * from './brand.js';
export * from './illegal-state-error.js';
