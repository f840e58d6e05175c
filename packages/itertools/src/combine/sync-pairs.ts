// Over a short source, making a host costs more than all the pairs, so the commonest `zip` has none.
import { close, createStage, DONE, isDone, isPlainArray } from '#internal/sync';
import { isSource, OriginKind, pull, stageOf, throwAfter } from '#internal/sync';
import type { IteratorSource, Producer, Stage } from '#internal/sync';

class Pairs implements Producer {
  readonly #left: Stage;
  readonly #right: Stage;

  constructor(left: Stage, right: Stage) {
    this.#left = left;
    this.#right = right;
  }

  compute(): unknown {
    const first = pull(this.#left);
    if (isDone(first)) return DONE;
    const second = pull(this.#right);
    return isDone(second) ? DONE : [first, second];
  }

  close(): void {
    try {
      close(this.#left);
    } catch (error) {
      throwAfter(() => close(this.#right), error);
    }
    close(this.#right);
  }
}

/** Zips two sources, unless the second is rather the options, or may be the same iterator again. */
export function pairsOf(left: unknown, right: unknown): Stage<unknown[]> | undefined {
  const second = right as IteratorSource<unknown>;
  if (!isPlainArray(second) && (right === left || !isSource(right))) return undefined;
  const first = stageOf(left as IteratorSource<unknown>, 'zip', 'sources[0]');
  return createStage(OriginKind.Computed, new Pairs(first, stageOf(second)));
}
