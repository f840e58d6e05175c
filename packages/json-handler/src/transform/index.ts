export { KEEP, REMOVE, rename, type Replacer, type ReplaceRules, setTo } from './rules/rules.js';
export { transform, type TransformOptions } from './transform.js';
