export { isNodeStream } from './channels.js';
export * from './drain.js';
export * from './input.js';
export * from './iterator.js';
export * from './routine.js';
export * from './source.js';
export * from './stage.js';
export * from './step.js';
export * from './native.js';
