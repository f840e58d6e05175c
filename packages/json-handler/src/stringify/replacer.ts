import { checkOptionalFunction } from '#internal/arguments';

/**
 * Gets each name or index and its value, after `toJSON`, and returns what is written instead. `this`
 * is the object or array that has the member. The value is `unknown` unless the function declares a
 * type, which is taken on trust.
 */
export type JsonReplacer = {
  replace(this: Record<string, unknown>, name: string, value: unknown): unknown;
}['replace'];

/** How a value is turned into JSON. */
export interface DescribeOptions {
  /** It is called as by `JSON.stringify`, first with the name `''` and the root. */
  readonly replacer?: JsonReplacer | undefined;
}

export function replacerFrom(caller: string, { replacer }: DescribeOptions = {}) {
  checkOptionalFunction(caller, 'replacer', replacer);
  return replacer;
}
