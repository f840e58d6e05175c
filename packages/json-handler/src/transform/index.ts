export { KEEP, REMOVE, type Replacer, type ReplaceRules } from './rules.js';
export { transform, type TransformOptions } from './transform.js';
