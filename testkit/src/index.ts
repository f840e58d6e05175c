export * from './async-laws.js';
export * from './async-probe.js';
export * from './garbage.js';
export * from './prerequisites.js';
