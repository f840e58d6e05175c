export * from './checks.js';
export * from './show.js';
