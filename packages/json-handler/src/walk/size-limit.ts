import { matchTooLarge } from '../errors/problems.js';
import type { Tape } from '../tape/tape.js';

/** Refuses a value that is being built at the byte where it passes `maxMatchSize`. */
export class SizeLimit {
  /** How many containers lie around the value that is watched, or -1. Those inside need no watch. */
  depth = -1;
  readonly #most: number;
  #deadline = 0;

  constructor(maxMatchSize: number) {
    this.#most = maxMatchSize;
  }

  get isWatching(): boolean {
    return this.depth >= 0;
  }

  /** Watches the value at `token`, and checks as much of it as ends before `stop`. */
  watch(tape: Tape, token: number, depth: number, stop: number): void {
    if (!this.isWatching) {
      this.depth = depth;
      this.#deadline = tape.base + tape.trueStartOf(token) + this.#most;
    }
    if (depth === this.depth) this.check(tape, token, stop);
  }

  /** The value reaches up to `stop`, and `token` lies in it. */
  check(tape: Tape, token: number, stop: number): void {
    if (!this.isWatching || tape.base + stop <= this.#deadline) return;
    const keys = tape.keysAt(token).slice(0, this.depth);
    throw matchTooLarge(this.#most, tape.locateByte(this.#deadline - tape.base, keys));
  }

  end(): void {
    this.depth = -1;
  }
}
