import { DONE } from '#internal/sync';
import { QueueingChannel, type ChannelReader } from './channel.js';
import { startClosing, type Closing } from '../waiting/closing.js';
import { ignore, WAIT, type Failure } from '../waiting/step.js';

// Requests, values and closing pass from stage to stage as nested calls. Past a depth they go on in a
// microtask, so that no pipeline is too long for the stack.
export const DEEPEST = 64;
export const stack = { depth: 0 };

const enum StageState {
  Open,
  Closing,
  Done,
}

/** The channel of a stage of ours. It knows how to end: readers hear of that when the sources are closed. */
export abstract class StageChannel<T> extends QueueingChannel<T> {
  /** Whether its cleanup is waited for even by those who would otherwise hurry on. */
  isPatient = false;
  private state = StageState.Open;
  /** What the next reader is told before the end. */
  private failure: Failure | undefined = undefined;
  private closing: Closing = undefined;

  /** Runs once, at any kind of end. */
  protected abstract closeSources(failure: Failure | undefined): Closing;

  /** Pulls again for the reader that waits, if one does. */
  wake(): void {
    if (stack.depth >= DEEPEST) {
      this.wakeLater();
      return;
    }
    stack.depth++;
    try {
      this.retry();
    } finally {
      stack.depth--;
    }
  }

  /** Readers are answered at once, and the caller when all is closed. */
  stop(): Closing {
    if (stack.depth >= DEEPEST)
      return startClosing(() => Promise.resolve().then(() => this.stop()));
    const wasOpen = this.state === StageState.Open;
    // A reader that waits for a slow close is set free, and the close is not waited for again.
    const isHurried = this.state === StageState.Closing && this.isTaken && !this.isPatient;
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

  /** Ends with an error, which a waiting reader gets at once, without waiting for any cleanup. */
  interrupt(error: unknown): void {
    this.end({ error });
    if (this.isTaken && !this.isPatient) this.finish();
  }

  protected isOpen(): boolean {
    return this.state === StageState.Open;
  }

  protected wakeLater(): void {
    void Promise.resolve().then(() => this.wake());
  }

  /** Ends a `pull()` once the stage is no longer open. */
  protected reportEnd(reader: ChannelReader<T>): typeof DONE | typeof WAIT {
    if (this.state === StageState.Closing) return this.reply(reader, WAIT);
    const { failure } = this;
    this.failure = undefined;
    return failure ? this.raise(failure.error) : this.reply(reader, DONE);
  }

  protected end(failure: Failure | undefined): void {
    if (this.state !== StageState.Open) return;
    this.state = StageState.Closing;
    this.failure = failure;
    this.closing = this.closeSources(failure);
    if (this.closing === undefined) this.finish();
    else this.finishAfter(this.closing);
  }

  protected finish(): void {
    this.state = StageState.Done;
    if (this.waiting !== undefined) this.wake();
  }

  private finishAfter(closing: Promise<void>): void {
    closing.then(
      () => this.finish(),
      (error: unknown) => {
        if (this.state === StageState.Closing) this.failure ??= { error };
        this.finish();
      },
    );
  }
}
