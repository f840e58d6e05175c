/** The predicate of `includes`, which compares by SameValueZero. */
export function includesPredicate(wanted: unknown): (value: unknown) => boolean {
  return Number.isNaN(wanted) ? Number.isNaN : (value) => value === wanted;
}
