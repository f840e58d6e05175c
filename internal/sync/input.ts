import type { DONE, IteratorSource } from './protocol.js';
import { pull } from './reading.js';
import { close, stageOf, type Stage } from './stage.js';

/**
 * One source, as an iterator reads it: opened at the first pull, never touched after it has ended or
 * thrown, and closed at most once.
 *
 * Its stage leads to the source, so keep it in a `#private` field.
 */
export class Input<T> {
  readonly stage: Stage<T>;

  /** With a `caller`, it checks the source in that name. */
  constructor(source: IteratorSource<T>, caller?: string, name?: string) {
    this.stage = stageOf(source, caller, name);
  }

  pull(): T | typeof DONE {
    return pull(this.stage);
  }

  close(): void {
    close(this.stage);
  }
}
