import { DONE } from '#internal/sync';
import type { Channel, ChannelReader } from './channel.js';
import { closeTogether, type Closing } from '../waiting/closing.js';
import { channelTo } from './source-channel.js';
import type { AsyncSource } from '../sources/source.js';
import { isDone, isWait, WAIT } from '../waiting/step.js';
import { pacing } from '../waiting/timers.js';
import { WaitingRoom } from './waiting-room.js';

/** Whoever reads an input. */
export interface InputOwner {
  /** Says that a `pull()` that said `WAIT` has its answer now. It is never called inside that `pull()`. */
  wake(): void;
}

const enum InputState {
  Idle,
  Waiting,
  Ready,
  Failed,
  Done,
}

/** One source of plain data, such as chunks. It keeps a late answer until that is pulled. */
export class DataInput<T> implements ChannelReader<T> {
  /** The position of the last value that the source gave. */
  index = -1;
  private readonly owner: InputOwner;
  /** It is dropped once the source has ended, thrown or been closed. */
  private channel: Channel<T> | undefined;
  private state = InputState.Idle;
  protected answer: unknown = undefined;
  protected room: WaitingRoom | undefined = undefined;
  private closing: Closing = undefined;

  constructor(source: AsyncSource<T>, owner: InputOwner) {
    this.owner = owner;
    this.channel = channelTo(source);
  }

  /**
   * Gives the next value or `DONE`, or throws the source's error, once. If it says `WAIT`, the owner is
   * woken later and pulls again; pulling earlier does no harm and asks the source for nothing more.
   */
  pull(): T | typeof DONE | typeof WAIT {
    const { state, answer } = this;
    if (state === InputState.Idle) return this.ask();
    this.answer = undefined;
    if (state === InputState.Ready) {
      this.state = InputState.Idle;
      this.room?.clear();
      return answer as T;
    }
    if (state !== InputState.Failed) return state === InputState.Done ? DONE : WAIT;
    this.state = InputState.Done;
    throw answer;
  }

  /**
   * Tells the source to close, if it is open; from now on `pull()` says `DONE`. An iterator waits for
   * the promise and reports its error when it ends, so one that closes an input early may drop it.
   */
  close(hasFailed = false): Closing {
    const { channel, room } = this;
    this.settle(InputState.Done, undefined);
    if (channel === undefined) return this.closing;
    const stop = () => channel.stop(hasFailed);
    this.room = undefined;
    this.closing = room ? closeTogether([() => room.close(hasFailed), stop]) : stop();
    return this.closing;
  }

  /** Tells whether `close()` would have nothing to do, and nothing to report. */
  isOver(): boolean {
    return this.channel === undefined && this.closing === undefined;
  }

  /** @internal */
  receive(value: T | typeof DONE): void {
    if (this.state !== InputState.Waiting) return;
    if (isDone(value)) this.settle(InputState.Done, undefined);
    else {
      this.index++;
      this.state = InputState.Ready;
      this.answer = value;
    }
    this.owner.wake();
    if (typeof this.answer === 'object') this.keepAnswer?.();
  }

  /** @internal */
  fail(error: unknown): void {
    if (this.state !== InputState.Waiting) return;
    this.settle(InputState.Failed, error);
    this.owner.wake();
  }

  /** Runs when an answer that is an object has to wait. */
  protected keepAnswer?(): void;

  private ask(): T | typeof DONE | typeof WAIT {
    const channel = this.channel as Channel<T>;
    if (pacing.isOn) channel.pace();
    this.state = InputState.Waiting;
    let value;
    try {
      value = channel.pull(this);
    } catch (error) {
      this.settle(InputState.Done, undefined);
      throw error;
    }
    // The source's own code may have closed this input.
    if (isDone(value) || this.channel === undefined) {
      this.settle(InputState.Done, undefined);
      return DONE;
    }
    if (!isWait(value)) {
      this.index++;
      this.state = InputState.Idle;
    }
    return value;
  }

  private settle(state: InputState.Failed | InputState.Done, answer: unknown): void {
    this.state = state;
    this.answer = answer;
    this.channel = undefined;
  }
}

/** One source of any kind, as an operator reads it. An answer that waits may itself be a source. */
export class AsyncInput<T> extends DataInput<T> {
  protected override keepAnswer(): void {
    this.room ??= new WaitingRoom();
    this.room.add(this.answer);
    this.room.hold();
  }
}
