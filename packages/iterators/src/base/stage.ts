import { IllegalStateError } from '#internal/errors';
import { closeAndThrow, DONE, State, type PullStage, type Step } from '#internal/pull';

export interface Hooks<T> {
  compute(): T | typeof DONE;
  close(): void;
}

/**
 * The life cycle of one iterator. It is an object of its own because all stages then share one
 * shape, which stays fast however many iterator classes a program uses.
 */
export class Stage<T> implements PullStage<T> {
  state = State.Ready;
  step: Step | undefined;
  readonly #hooks: Hooks<T>;

  constructor(hooks: Hooks<T>) {
    this.#hooks = hooks;
  }

  pull(): T | typeof DONE {
    if (!isLive(this.state)) return DONE;
    this.state = State.Running;
    let value;
    try {
      value = this.#hooks.compute();
    } catch (error) {
      this.state = State.Ready;
      closeAndThrow(this, error);
    }
    this.state = State.HasValue;
    if (value === DONE) this.close();
    return value;
  }

  close(): void {
    if (!isLive(this.state)) return;
    this.state = State.Ended;
    this.#hooks.close();
  }
}

/** Refuses a call from inside the iterator's own work, as a generator does. */
function isLive(state: State): boolean {
  if (state === State.Running) throw new IllegalStateError('iterator is already running');
  return state !== State.Ended;
}
