import type { SourceChange } from '../interfaces/changes.js';
import type { SpliceLedger } from './splice-ledger.js';

/**
 * Takes back the splices of one call. It is one splice, since a subclass that trims itself must not see
 * the states in between. As a method of the ledger it would be in every bundle that has an owner.
 */
export function revertSplices<T>(
  ledger: SpliceLedger<T>,
  owner: object,
  changes: readonly SourceChange<T>[],
): void {
  const latestFirst = changes.slice().reverse();
  let index = Infinity;
  let end = 0;
  let growth = 0;
  for (const { index: at, removed, added } of latestFirst) {
    index = Math.min(index, at);
    end = Math.max(end, at + added.length + growth);
    growth += added.length - removed.length;
  }
  const count = end - index;
  // The stretch is held on both sides of a gap, so that splices in a row cost what they cover.
  const left = ledger.access.range(index, count);
  const right: T[] = [];
  for (const { index: at, removed, added } of latestFirst) {
    const gap = at - index + added.length;
    while (left.length > gap) right.push(left.pop() as T);
    while (left.length < gap) left.push(right.pop() as T);
    left.length -= added.length;
    for (const value of removed) left.push(value);
  }
  const values = left.concat(right.reverse());
  ledger.splice(owner, 'undo', {
    index,
    count,
    values,
    disturbsWalks: count * values.length !== 1,
  });
}
