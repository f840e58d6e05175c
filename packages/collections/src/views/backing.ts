/** Reads the protected count of an owner or a view, also of one from another copy of this package. */
export function modificationCountOf(backing: object): number {
  return (backing as { modificationCount?: number }).modificationCount ?? 0;
}
