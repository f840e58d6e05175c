import { hasMethod } from '#internal/arguments';
import { IllegalStateError } from '#internal/errors';
import { checkNotRunning, PullState, OriginKind, type Stage } from '#internal/pull';
import { UnsupportedOperationError } from './errors.js';

/** Runs `removal` if the stage has a last value that was not removed yet. */
export function removeOnce(stage: Stage, removal: () => void): void {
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
export function removeFrom({ held }: Stage): void {
  if (!hasMethod(held, 'remove')) refuseRemoval();
  (held as { remove(): void }).remove();
}

export function refuseRemoval(): never {
  throw new UnsupportedOperationError('remove: not supported');
}
