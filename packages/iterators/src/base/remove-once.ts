import { hasMethod } from '#internal/arguments';
import { IllegalStateError } from '#internal/errors';
import { checkNotRunning, PullState, OriginKind, type Stage } from '#internal/pull';
import { AbstractIterator, refuseRemoval } from './abstract-iterator.js';

/** Runs `removal` if the iterator has a last value that was not removed yet. */
export function removeOnce(iterator: AbstractIterator<unknown>, removal: () => void): void {
  const stage = AbstractIterator.stageOf(iterator);
  checkNotRunning(stage);
  if (stage.state !== PullState.HasValue || stage.origin.kind === OriginKind.Ended) {
    throw new IllegalStateError('remove: call next() first');
  }
  // As in `next()`, a handler cannot re-enter; but its failure leaves the iterator as it was.
  stage.state = PullState.Running;
  try {
    removal();
  } finally {
    stage.state = PullState.HasValue;
  }
  stage.state = PullState.Idle;
}

/** Passes `remove()` on to a source. */
export function removeFrom(stage: Stage): void {
  if (stage.kind === OriginKind.Array || !hasMethod(stage.held, 'remove')) refuseRemoval();
  (stage.held as { remove(): void }).remove();
}
