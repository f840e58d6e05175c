import { IllegalStateError } from '#internal/errors';
import { State, type Input } from '#internal/pull';
import { AbstractIterator, refuseRemoval } from './abstract-iterator.js';

/** Runs `removal` if the iterator has a last value that was not removed yet. */
export function removeOnce(iterator: AbstractIterator<unknown>, removal: () => void): void {
  const stage = AbstractIterator.stageOf(iterator);
  if (stage.state !== State.HasValue) {
    throw new IllegalStateError('remove: call next() first');
  }
  // As in `next()`, a handler cannot re-enter; but its failure leaves the iterator as it was.
  let outcome = State.HasValue;
  stage.state = State.Running;
  try {
    removal();
    outcome = State.Ready;
  } finally {
    stage.state = outcome;
  }
}

/** Passes `remove()` on to a source. */
export function removeFrom(input: Input<unknown> | undefined): void {
  const iterator = input?.open();
  if (!iterator?.remove) refuseRemoval();
  iterator.remove();
}
