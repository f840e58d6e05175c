// A batch that only has a size is filled by the loop, which is faster than pulling each value.
import { checkPositiveInteger } from '#internal/arguments';
import { close, collect, createStage, DONE, OriginKind } from '#internal/sync';
import type { Producer, Stage } from '#internal/sync';

class Batches implements Producer {
  readonly #source: Stage;
  readonly #size: number;

  constructor(source: Stage, size: number) {
    this.#source = source;
    this.#size = size;
  }

  compute(): unknown {
    const batch = collect(this.#source, this.#size);
    return batch.length > 0 ? batch : DONE;
  }

  close(): void {
    close(this.#source);
  }
}

export function batchesOf<T>(caller: string, source: Stage<T>, size: number): Stage<T[]> {
  checkPositiveInteger(caller, 'size', size);
  return createStage(OriginKind.Computed, new Batches(source, size));
}
