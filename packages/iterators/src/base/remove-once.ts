import { hasMethod } from '#internal/arguments';
import { IllegalStateError } from '#internal/errors';
import { checkNotRunning, PullState, OriginKind, type Stage } from '#internal/sync';
import { UnsupportedOperationError } from './errors.js';

/** Removes a stage's last value from where it came from, with no check of the stage's state. */
export type Removal = (stage: Stage) => void;

/** Runs `removal` if the stage has a last value that was not removed yet. */
export function removeOnce(stage: Stage, removal: Removal): void {
  checkNotRunning(stage);
  if (stage.state !== PullState.HasValue || stage.origin.kind === OriginKind.Ended) {
    throw new IllegalStateError('remove: call next() first');
  }
  // As in `next()`, a handler cannot re-enter; but its failure leaves the iterator as it was.
  stage.state = PullState.Running;
  try {
    removal(stage);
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

/** The removal of an operation, whose last value is that of the stage below. */
export function removeBelow(stage: Stage): void {
  removeFrom(stage.source as Stage);
}

export function refuseRemoval(): never {
  throw new UnsupportedOperationError('remove: not supported');
}
