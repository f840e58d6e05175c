export * from './garbage.js';
export * from './prerequisites.js';
