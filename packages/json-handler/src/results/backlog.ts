/**
 * Lets the work on a window pause until what it has made so far is taken. Whoever finds it paused
 * leaves the rest of its job here and returns, so the steps line up from the innermost caller out.
 */
export class Backlog {
  isPaused = false;
  /** The steps that were left since the last `resume`, and the older ones with the next at the end. */
  readonly #recent: (() => void)[] = [];
  #older: (() => void)[] = [];

  /** Takes a step now, or in its turn after the pause. */
  run(step: () => void): void {
    if (this.isPaused) this.#recent.push(step);
    else step();
  }

  /** Takes the steps that wait, up to the next pause. One that throws takes the others with it. */
  resume(): void {
    const steps = this.#older;
    while (this.#recent.length > 0) steps.push(this.#recent.pop() as () => void);
    this.#older = [];
    this.isPaused = false;
    try {
      while (steps.length > 0 && !(this.isPaused as boolean)) steps.pop()?.();
    } catch (error) {
      this.isPaused = false;
      throw error;
    }
    this.#older = steps;
  }
}
