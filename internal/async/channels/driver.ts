import { DONE } from '#internal/sync';
import type { ChannelReader } from './channel.js';
import { closeInTurn, closeTogether, startClosing, type Closing } from '../waiting/closing.js';
import type { DataInput } from './input.js';
import { DEEPEST, stack, StageChannel } from './stage-channel.js';
import { AGAIN, isMarker, WAIT, type Failure, type Step } from '../waiting/step.js';
import { afterTimers, areTimersOverdue, pacing } from '../waiting/timers.js';
import type { WaitingRoom } from './waiting-room.js';

/** The iterator that a driver works for. */
export interface Driven<T> {
  compute(): Step<T>;
  close?(failure: Failure | undefined): unknown;
}

/**
 * Takes the steps of an iterator that has logic of its own, while a reader waits.
 *
 * It is apart from the iterator for speed: it then has one shape for the compiler, whichever of the many
 * iterator classes it drives.
 */
export class Driver<T> extends StageChannel<T> {
  subject!: Driven<T>;
  /** Only an iterator that keeps values has one. */
  room: WaitingRoom | undefined = undefined;
  /** The inputs that are still to be closed. There is no list once that has begun. */
  private inputs: DataInput<unknown>[] | undefined = [];
  private sweepAt = 8;
  private wasWoken = false;
  /** Takes the place of `compute()` from a callback's promise until its continuation has run. */
  private resume: (() => Step<T>) | undefined = undefined;
  private stopListening: (() => void) | undefined = undefined;

  /** Has an input closed at the end, or at once if that is past. */
  own(input: DataInput<unknown>): void {
    if (this.inputs === undefined) void input.close();
    else if (this.inputs.push(input) > this.sweepAt) {
      this.inputs = this.inputs.filter((other) => !other.isOver());
      this.sweepAt = 2 * this.inputs.length + 8;
    }
  }

  override wake(): void {
    this.wasWoken = true;
    if (this.waiting !== undefined) super.wake();
    this.room?.hold();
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

  abortOn(signal: AbortSignal): void {
    const abort = () => this.interrupt(signal.reason);
    this.pace();
    this.stopListening = () => signal.removeEventListener('abort', abort);
    if (signal.aborted) abort();
    else signal.addEventListener('abort', abort);
  }

  pull(reader: ChannelReader<T>): T | typeof DONE | typeof WAIT {
    if (!this.takeTurn(reader)) return WAIT;
    if (stack.depth > DEEPEST) {
      this.wakeLater();
      return this.reply(reader, WAIT);
    }
    stack.depth++;
    let step: Step<T> = DONE;
    try {
      step = this.isPaced ? this.takePacedSteps() : this.takeSteps();
    } catch (error) {
      this.end({ error });
    } finally {
      stack.depth--;
    }
    this.room?.hold();
    // A callback may have stopped the iterator.
    return this.isOpen() ? this.reply(reader, step as T | typeof WAIT) : this.reportEnd(reader);
  }

  protected closeSources(failure: Failure | undefined): Closing {
    this.resume = undefined;
    const { room } = this;
    const hasFailed = failure !== undefined;
    const close = () =>
      closeInTurn([() => this.subject.close?.(failure), () => this.closeInputs(hasFailed)]);
    return room ? closeTogether([close, () => room.close(hasFailed)]) : close();
  }

  protected override finish(): void {
    // Not even a signal that throws may keep a reader waiting.
    if (this.stopListening) void startClosing(this.stopListening);
    this.stopListening = undefined;
    super.finish();
  }

  private takeSteps(): Step<T> {
    while (this.isOpen()) {
      if (this.isPaced && areTimersOverdue()) return this.pause();
      this.wasWoken = false;
      const step = this.resume === undefined ? this.subject.compute() : this.resume();
      if (!isMarker(step)) return step;
      if (step === DONE) this.runOut();
      else if (step !== AGAIN && !(this.wasWoken as boolean)) return WAIT;
    }
    return DONE;
  }

  /** What is left over at the natural end was passed over, as by a filter, and stays open. */
  private runOut(): void {
    this.room?.clear();
    this.end(undefined);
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

  private closeInputs(hasFailed: boolean): Closing {
    const { inputs = [] } = this;
    this.inputs = undefined;
    return closeTogether(inputs.map((input) => () => input.close(hasFailed)));
  }
}
