export * from './issues.js';
export * from './standard-schema.js';
