// Whoever is given several sources owns the iterators among them, also those that it never reaches.
import { hasMethod } from '#internal/arguments';
import { isSource, openSource } from './sources.js';
import { OriginKind, type Stage } from './stage.js';

/** Whether it is an iterator, so that two readers would take values from each other. */
export function isSyncOneShot(source: unknown): boolean {
  return hasMethod(source, 'next') && isSource(source) && openSource(source) === source;
}

/** Leaves out each later mention of a one-shot source, which a chain would find at its end. */
export function withoutRepeats<S>(sources: readonly S[], isOneShot: (source: S) => boolean): S[] {
  if (sources.length < 2) return sources.slice();
  const seen = new Set<S>();
  return sources.filter((source) => (seen.has(source) ? !isOneShot(source) : seen.add(source)));
}

/**
 * The members that a walk over an array has yet to reach and that need closing: each once, and none
 * that it has passed before. Of any other source, nothing is known without a pull.
 */
export function unreachedMembers<S>(
  walk: Stage<S>,
  needsClosing: (member: S) => boolean = isSyncOneShot,
): S[] {
  if (walk.kind !== OriginKind.Array) return [];
  const members = walk.values as S[];
  const unreached = new Set(members.slice(walk.index).filter(needsClosing));
  if (unreached.size > 0)
    for (const member of members.slice(0, walk.index)) unreached.delete(member);
  return [...unreached];
}
