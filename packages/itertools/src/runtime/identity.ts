/**
 * Returns its argument.
 *
 * @example
 * ```ts
 * ['a', '', 'b'].filter(identity); // => ['a', 'b']
 * ```
 */
export function identity<T>(value: T): T {
  return value;
}
