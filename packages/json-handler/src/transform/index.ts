export { REMOVE, type Replacer, type ReplaceRules } from './replacement.js';
export { transform, type TransformOptions } from './transform.js';
