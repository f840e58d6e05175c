import { DONE } from '#internal/pull';
import type { AsyncInput } from './input.js';
import { ReaderQueue } from './readers.js';
import { AGAIN, attempt, isMarker, WAIT } from './step.js';
import type { Channel, Failure, Reader, Step } from './step.js';

/** The iterator that a driver works for. */
export interface Driven<T> {
  compute(): Step<T>;
  close?(failure: Failure | undefined): unknown;
  return(): Promise<unknown>;
}

/** An iterator whose every step is to pull one input and accept the value. */
export interface Relay<T> {
  accept(value: unknown, index: number): Step<T>;
}

// Requests, values and closing pass from stage to stage as nested calls. Past a depth they go on in a
// microtask, so that no pipeline is too long for the stack. The short cut does not count; it is kept short.
const DEEPEST = 32;
const MOST_RELAYS = 8;
let depth = 0;

const enum State {
  Open,
  Closing,
  Done,
}

/**
 * The state machine of an async iterator: who waits for a value, when to take a step, and how to end.
 *
 * It is apart from the iterator, and has plain fields, for speed: it then has one shape for the
 * compiler, whichever of the many iterator classes it drives.
 */
export class Driver<T> implements Channel<T> {
  readonly inputs = new Set<AsyncInput<unknown>>();
  relays = 0;
  /** Set for a relay that passes on every value as it is. */
  isTransparent = false;
  private readonly iterator: Driven<T>;
  private readonly readers = new ReaderQueue<T>();
  private state = State.Open;
  private isStepping = false;
  private wasWokenMeanwhile = false;
  /** Takes the place of `compute()` from a callback's promise until its continuation has run. */
  private resume: (() => Step<T>) | undefined;
  private relayedInput: AsyncInput<unknown> | undefined;
  /** What the next reader is told before the end. */
  private failure: Failure | undefined;
  private closing: Promise<Failure | undefined> | undefined;
  private stopListening: (() => void) | undefined;

  constructor(iterator: Driven<T>) {
    this.iterator = iterator;
  }

  isOpen(): boolean {
    return this.state === State.Open;
  }

  request(reader: Reader<T>): void {
    if (this.isTransparent) this.relayedInput?.takeChannelBack?.();
    const wasIdle = this.readers.isEmpty();
    this.readers.push(reader);
    if (!(wasIdle && this.relayedInput?.askFor(this))) this.serve();
  }

  bypass(): Channel<T> | undefined {
    return this.isTransparent ? this.relayedInput?.lendChannel(this) : undefined;
  }

  stop(): unknown {
    if (depth >= DEEPEST) return Promise.resolve().then(() => this.stop());
    depth++;
    try {
      return this.iterator.return();
    } finally {
      depth--;
    }
  }

  /** Takes steps until nobody waits, or one says `WAIT`. */
  serve(): void {
    if (this.isStepping) this.wasWokenMeanwhile = true;
    else if (depth >= DEEPEST) this.serveLater();
    else {
      depth++;
      try {
        this.takeSteps();
      } finally {
        depth--;
      }
    }
  }

  private serveLater(): void {
    void Promise.resolve().then(() => this.serve());
  }

  private takeSteps(): void {
    while (!this.readers.isEmpty() && this.isOpen()) {
      let step: Step<T> = DONE;
      this.isStepping = true;
      this.wasWokenMeanwhile = false;
      try {
        step = this.resume === undefined ? this.iterator.compute() : this.resume();
      } catch (error) {
        this.end({ error });
      }
      if (!this.conclude(step)) return;
    }
    if (this.state === State.Done) this.finish();
  }

  /**
   * Opens a short cut for a {@link Relay}: requests go straight to its input, and values from there
   * straight to `accept()`. That halves the calls for each value, and changes no result.
   */
  relayFrom(input: AsyncInput<unknown>): void {
    if (input.relaysUpstream() >= MOST_RELAYS) return;
    this.relays = input.relaysUpstream() + 1;
    this.relayedInput = input;
  }

  relay(value: unknown, input: AsyncInput<unknown>): void {
    let step: Step<T> = DONE;
    this.isStepping = true;
    this.wasWokenMeanwhile = false;
    try {
      step = (this.iterator as Driven<T> & Relay<T>).accept(value, input.index);
    } catch (error) {
      this.end({ error });
    }
    if (!this.conclude(step) || this.readers.isEmpty()) return;
    if (!(step === AGAIN && input.askFor(this))) this.serve();
  }

  /** Takes no step until the promise settles; then `proceed` is the next one. */
  suspend<V>(promise: PromiseLike<V>, proceed: (value: V) => Step<T>): void {
    const resumeWith = (step: () => Step<T>) => {
      if (!this.isOpen()) return;
      this.resume = () => {
        this.resume = undefined;
        return step();
      };
      this.serve();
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
    const abort = () => {
      this.end({ error: signal.reason });
      if (!this.readers.isEmpty()) this.finish();
    };
    this.stopListening = () => signal.removeEventListener('abort', abort);
    if (signal.aborted) abort();
    else signal.addEventListener('abort', abort);
  }

  /** What `return()` does. Readers are answered at once, and the caller when all is closed. */
  async shutDown(): Promise<void> {
    const wasOpen = this.isOpen();
    // A `next()` that waits for a slow close is set free, and the close is not waited for again.
    const isHurried = this.state === State.Closing && !this.readers.isEmpty();
    if (!isHurried) this.failure = undefined;
    this.end(undefined);
    this.finish();
    const failure = isHurried ? undefined : await this.closing;
    if (wasOpen && failure) throw failure.error;
  }

  /** Acts on a step, and tells whether another may follow now. */
  private conclude(step: Step<T>): boolean {
    this.isStepping = false;
    // A callback may have stopped the iterator.
    if (!this.isOpen()) return true;
    if (!isMarker(step)) this.readers.shift().receive(step);
    else if (step === DONE) this.end(undefined);
    else if (step === WAIT) return this.wasWokenMeanwhile;
    return true;
  }

  /** Closes everything. Readers hear of the end when that is over. */
  private end(failure: Failure | undefined): void {
    if (!this.isOpen()) return;
    this.state = State.Closing;
    this.failure = failure;
    this.resume = this.relayedInput = undefined;
    this.closing = this.closeAll(failure);
  }

  private async closeAll(cause: Failure | undefined): Promise<Failure | undefined> {
    const closings = [
      attempt(() => this.iterator.close?.(cause)),
      ...Array.from(this.inputs, (input) => input.close()),
    ];
    this.inputs.clear();
    let failure: Failure | undefined;
    for (const closing of closings) {
      const outcome = await closing;
      failure ??= outcome;
    }
    if (this.state === State.Closing) {
      this.failure ??= failure;
      this.finish();
    }
    return failure;
  }

  private finish(): void {
    this.state = State.Done;
    this.stopListening?.();
    this.stopListening = undefined;
    while (!this.readers.isEmpty()) {
      const { failure } = this;
      this.failure = undefined;
      if (failure) this.readers.shift().fail(failure.error);
      else this.readers.shift().receive(DONE);
    }
  }
}
