export * from './checks.js';
export * from './define-member.js';
export * from './shapes.js';
export * from './show.js';
export * from './stored-member.js';
