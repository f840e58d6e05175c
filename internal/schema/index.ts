export * from './issues.js';
export * from './promised-answer.js';
export * from './standard-schema.js';
