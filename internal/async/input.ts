import { DONE } from '#internal/pull';
import { channelTo } from './channels.js';
import { NativeAsyncIterator } from './native.js';
import type { AsyncSource } from './source.js';
import { attempt, isDone, WAIT, type Channel, type Failure, type Reader } from './step.js';

/** Whoever reads an input. */
export interface InputOwner {
  /** A `pull()` that said `WAIT` has its answer now. Never called from inside that `pull()`. */
  wake(): void;
  /** The source has ended or thrown, so it will need no closing. */
  forget?(input: AsyncInput<unknown>): void;
}

interface Recipient {
  relay(value: unknown, input: AsyncInput<unknown>): void;
}

// Numbers, because storing and comparing strings here slows a whole pipeline measurably.
const enum State {
  Idle,
  /** Inside the request. */
  Asking,
  /** The answer will wake the owner. */
  Waiting,
  /** The answer will go to the recipient, if it is a value. */
  Relaying,
  Ready,
  Failed,
  Done,
  Lent,
}

/** One source of any kind: opened at the first `pull()`, read a value at a time, closed at most once. */
export class AsyncInput<T> {
  /** The position of the last value that the source gave. */
  index = -1;
  /** @internal */
  behind: Reader<unknown> | undefined;
  /**
   * Set while the channel is lent.
   * @internal
   */
  takeChannelBack: (() => void) | undefined;
  private readonly owner: InputOwner;
  /** Gone once the source has ended, thrown or been closed. */
  private channel: Channel<unknown> | undefined;
  private state = State.Idle;
  private readonly canLend: boolean;
  private answer: unknown;
  private recipient: Recipient | undefined;
  private closing: Promise<Failure | undefined> | undefined;

  constructor(source: AsyncSource<T>, owner: InputOwner) {
    this.owner = owner;
    this.channel = channelTo<unknown>(source, this);
    this.canLend = !(source instanceof NativeAsyncIterator);
  }

  /**
   * The next value, `DONE`, or the source's error, thrown once. If it says `WAIT`, the owner is woken
   * later and pulls again; pulling earlier does no harm and asks the source for nothing more.
   */
  pull(): T | typeof DONE | typeof WAIT {
    if (this.ask(State.Waiting)) return WAIT;
    const { state, answer } = this;
    this.answer = undefined;
    if (state === State.Ready) {
      this.state = State.Idle;
      return answer as T;
    }
    if (state !== State.Failed) return state === State.Done ? DONE : WAIT;
    this.state = State.Done;
    throw answer;
  }

  /** `pull()` for a routine: `const value = yield* input.read()`. */
  *read(): Generator<typeof WAIT, T | typeof DONE, unknown> {
    for (;;) {
      const value = this.pull();
      if (value !== WAIT) return value;
      yield WAIT;
    }
  }

  /**
   * Tells the source to close, if it is open; from now on `pull()` says `DONE`. The promise tells how
   * closing failed and never rejects. An iterator waits for it and reports it when it ends, so one that
   * closes an input early may drop it.
   */
  close(): Promise<Failure | undefined> | undefined {
    this.takeChannelBack?.();
    const { channel } = this;
    const isPending = this.isPending();
    this.channel = this.answer = undefined;
    this.state = State.Done;
    if (channel) this.closing = attempt(() => channel.stop(isPending));
    return this.closing;
  }

  /**
   * Lets the next stage's input read this one's source directly. When this input is needed after all, it
   * steps back in between, and the borrower reads `stage` from then on.
   * @internal
   */
  lendChannel(stage: Channel<unknown>): Channel<never> | undefined {
    const { channel } = this;
    if (!channel || !this.canLend || this.state !== State.Idle) return undefined;
    this.state = State.Lent;
    this.takeChannelBack = () => {
      const borrower = channel.reader as AsyncInput<unknown>;
      this.takeChannelBack = undefined;
      channel.reader = this;
      if (borrower.channel === undefined) {
        this.channel = undefined;
        this.state = State.Done;
        return;
      }
      borrower.channel = stage;
      this.state = borrower.isPending() ? State.Waiting : State.Idle;
      if (borrower.isPending()) stage.request(borrower);
    };
    return channel;
  }

  /** @internal */
  relaysUpstream(): number {
    return this.channel?.relays ?? 0;
  }

  /**
   * Asks for a value that, if it comes later, goes to the recipient. False means: use `pull()` now.
   * @internal
   */
  askFor(recipient: Recipient): boolean {
    this.recipient ??= recipient;
    return this.ask(State.Relaying);
  }

  /** @internal */
  receive(value: unknown): void {
    if (isDone(value)) {
      this.settle(State.Done, undefined);
      return;
    }
    this.index++;
    if (this.state === State.Relaying) {
      this.state = State.Idle;
      this.recipient?.relay(value, this);
    } else this.settle(State.Ready, value);
  }

  /** @internal */
  fail(error: unknown): void {
    this.settle(State.Failed, error);
  }

  private isPending(): boolean {
    return (
      this.state === State.Asking || this.state === State.Waiting || this.state === State.Relaying
    );
  }

  /** Asks the source, unless that has been done, and tells whether it put off the answer. */
  private ask(meanwhile: State.Waiting | State.Relaying): boolean {
    if (this.state !== State.Idle) return false;
    this.state = State.Asking;
    this.channel?.request(this);
    if ((this.state as State) !== State.Asking) return false;
    this.state = meanwhile;
    return true;
  }

  private settle(state: State.Ready | State.Failed | State.Done, answer: unknown): void {
    const before = this.state;
    if (before === State.Done) return;
    this.state = state;
    this.answer = answer;
    if (state !== State.Ready) {
      this.channel = undefined;
      this.owner.forget?.(this);
    }
    if (before !== State.Asking) this.owner.wake();
  }
}
