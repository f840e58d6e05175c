export * from './async-laws.js';
export * from './async-probe.js';
export * from './garbage.js';
export * from './prerequisites.js';
export * from './laws.js';
export * from './probe.js';
export type { LawCase } from './trial.js';
export * from './class-rows.js';
