import { DONE } from '#internal/pull';
import { QueueingChannel } from './channel.js';
import { closeInTurn, closeTogether, startClosing, type Closing } from './closing.js';
import type { AsyncInput } from './input.js';
import { AGAIN, ignore, isMarker, WAIT, type Failure, type Step } from './step.js';
import { afterTimers, areTimersOverdue, pacing } from './timers.js';

/** The iterator that a driver works for. */
export interface Driven<T> {
  compute(): Step<T>;
  close?(failure: Failure | undefined): unknown;
}

// Requests, values and closing pass from stage to stage as nested calls. Past a depth they go on in a
// microtask, so that no pipeline is too long for the stack.
const DEEPEST = 64;
const stack = { depth: 0 };

const enum DriverState {
  Open,
  Closing,
  Done,
}

/**
 * The state machine of an async iterator: when to take a step, and how to end.
 *
 * It is apart from the iterator for speed: it then has one shape for the compiler, whichever of the many
 * iterator classes it drives.
 */
export class Driver<T> extends QueueingChannel<T> {
  subject!: Driven<T>;
  private state = DriverState.Open;
  /** The inputs that are still to be closed. There is no list once that has begun. */
  private inputs: AsyncInput<unknown>[] | undefined = [];
  private sweepAt = 8;
  private wasWoken = false;
  /** Takes the place of `compute()` from a callback's promise until its continuation has run. */
  private resume: (() => Step<T>) | undefined = undefined;
  /** What the next reader is told before the end. */
  private failure: Failure | undefined = undefined;
  private closing: Closing = undefined;
  private stopListening: (() => void) | undefined = undefined;

  /** Has an input closed at the end, or at once if that is past. */
  own(input: AsyncInput<unknown>): void {
    if (this.inputs === undefined) void input.close();
    else if (this.inputs.push(input) > this.sweepAt) {
      this.inputs = this.inputs.filter((other) => !other.isOver());
      this.sweepAt = 2 * this.inputs.length + 8;
    }
  }

  /** Takes more steps, if a reader waits. */
  wake(): void {
    this.wasWoken = true;
    stack.depth++;
    try {
      this.retry();
    } finally {
      stack.depth--;
    }
  }

  /** Takes no step until the promise settles; then `proceed` is the next one. */
  suspend<V>(promise: PromiseLike<V>, proceed: (value: V) => Step<T>): void {
    const resumeWith = (step: () => Step<T>) => {
      if (!this.isOpen()) return;
      this.resume = () => {
        this.resume = undefined;
        return step();
      };
      this.wake();
    };
    this.resume = () => WAIT;
    Promise.resolve(promise).then(
      (value) => resumeWith(() => proceed(value)),
      (error: unknown) =>
        resumeWith(() => {
          throw error;
        }),
    );
  }

  /** Ends with an error, which a waiting reader gets at once, without waiting for any cleanup. */
  interrupt(error: unknown): void {
    this.end({ error });
    if (this.isTaken) this.finish();
  }

  abortOn(signal: AbortSignal): void {
    const abort = () => this.interrupt(signal.reason);
    this.pace();
    this.stopListening = () => signal.removeEventListener('abort', abort);
    if (signal.aborted) abort();
    else signal.addEventListener('abort', abort);
  }

  /** Readers are answered at once, and the caller when all is closed. */
  stop(): Closing {
    if (stack.depth >= DEEPEST)
      return startClosing(() => Promise.resolve().then(() => this.stop()));
    const wasOpen = this.isOpen();
    // A reader that waits for a slow close is set free, and the close is not waited for again.
    const isHurried = this.state === DriverState.Closing && this.isTaken;
    if (!isHurried) this.failure = undefined;
    stack.depth++;
    try {
      this.end(undefined);
      this.finish();
    } finally {
      stack.depth--;
    }
    if (isHurried) return undefined;
    return wasOpen ? this.closing : this.closing?.catch(ignore);
  }

  protected produce(): T | typeof DONE | typeof WAIT {
    if (stack.depth >= DEEPEST) return this.wakeLater();
    stack.depth++;
    let step: Step<T> = DONE;
    try {
      step = this.isPaced ? this.takePacedSteps() : this.takeSteps();
    } catch (error) {
      this.end({ error });
    } finally {
      stack.depth--;
    }
    // A callback may have stopped the iterator.
    return this.isOpen() ? (step as T | typeof WAIT) : this.reportEnd();
  }

  private isOpen(): boolean {
    return this.state === DriverState.Open;
  }

  private takeSteps(): Step<T> {
    while (this.isOpen()) {
      if (this.isPaced && areTimersOverdue()) return this.pause();
      this.wasWoken = false;
      const step = this.resume === undefined ? this.subject.compute() : this.resume();
      if (!isMarker(step)) return step;
      if (step === DONE) this.end(undefined);
      else if (step !== AGAIN && !(this.wasWoken as boolean)) return WAIT;
    }
    return DONE;
  }

  private takePacedSteps(): Step<T> {
    const wasOn = pacing.isOn;
    pacing.isOn = true;
    try {
      return this.takeSteps();
    } finally {
      pacing.isOn = wasOn;
    }
  }

  private pause(): typeof WAIT {
    afterTimers(() => this.wake());
    return WAIT;
  }

  private wakeLater(): typeof WAIT {
    void Promise.resolve().then(() => this.wake());
    return WAIT;
  }

  private reportEnd(): typeof DONE | typeof WAIT {
    if (this.state === DriverState.Closing) return WAIT;
    const { failure } = this;
    this.failure = undefined;
    if (failure) throw failure.error;
    return DONE;
  }

  /** Closes everything. Readers hear of the end when that is over. */
  private end(failure: Failure | undefined): void {
    if (!this.isOpen()) return;
    this.state = DriverState.Closing;
    this.failure = failure;
    this.resume = undefined;
    this.closing = closeInTurn([
      () => this.subject.close?.(failure),
      () => this.closeInputs(failure !== undefined),
    ]);
    if (this.closing === undefined) this.finish();
    else {
      this.closing.then(
        () => this.finish(),
        (error: unknown) => {
          if (this.state === DriverState.Closing) this.failure ??= { error };
          this.finish();
        },
      );
    }
  }

  private closeInputs(hasFailed: boolean): Closing {
    const { inputs = [] } = this;
    this.inputs = undefined;
    return closeTogether(inputs.map((input) => () => input.close(hasFailed)));
  }

  private finish(): void {
    this.state = DriverState.Done;
    this.stopListening?.();
    this.stopListening = undefined;
    this.wake();
  }
}
