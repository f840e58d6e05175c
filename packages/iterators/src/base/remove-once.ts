import { IllegalStateError } from '#internal/errors';
import { Activity, iteratorOf, OriginKind, type Stage } from '#internal/pull';
import { AbstractIterator, refuseRemoval } from './abstract-iterator.js';

/** Runs `removal` if the iterator has a last value that was not removed yet. */
export function removeOnce(iterator: AbstractIterator<unknown>, removal: () => void): void {
  const stage = AbstractIterator.stageOf(iterator);
  if (stage.activity !== Activity.HasValue) refuseEarlyRemoval();
  // As in `next()`, a handler cannot re-enter; but its failure leaves the iterator as it was.
  let outcome = Activity.HasValue;
  stage.activity = Activity.Running;
  stage.origin.linkedTo = undefined;
  try {
    removal();
    outcome = Activity.Idle;
  } finally {
    stage.activity = outcome;
  }
}

/** Passes `remove()` on to a source. */
export function removeFrom(source: Stage | undefined): void {
  if (source?.kind === OriginKind.Ended) refuseEarlyRemoval();
  const iterator = (source && iteratorOf(source)) as { remove?(): void } | undefined;
  if (!iterator?.remove) refuseRemoval();
  iterator.remove();
}

function refuseEarlyRemoval(): never {
  throw new IllegalStateError('remove: call next() first');
}
