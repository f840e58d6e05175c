export * from './closing.js';
export * from './input.js';
export * from './native.js';
export * from './operation.js';
export * from './protocol.js';
export * from './sources.js';
export * from './fold.js';
export * from './fused-reader.js';
