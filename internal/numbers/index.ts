export * from './raw-number.js';
