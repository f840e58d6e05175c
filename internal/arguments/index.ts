export * from './checks.js';
export * from './show.js';
export * from './shapes.js';
