import type { ChangeFeed } from '../interfaces/changes.js';

/** Reads the protected count of an owner or a view, also of one from another copy of this package. */
export function modificationCountOf(backing: object): number {
  return (backing as { modificationCount?: number }).modificationCount ?? 0;
}

/** Finds the feed of an owner, or of the owner behind a view. Nothing else has one. */
export function changeFeedOf<T>(source: Iterable<T> | undefined): ChangeFeed<T> | undefined {
  return (source as { $changeFeed?(): ChangeFeed<T> | undefined } | undefined)?.$changeFeed?.();
}
