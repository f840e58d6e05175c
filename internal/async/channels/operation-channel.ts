import { Action, DONE, type Operation } from '#internal/sync';
import type { Channel, ChannelReader } from './channel.js';
import { closeTogether, type Closing } from '../waiting/closing.js';
import { discard } from './source-channel.js';
import { StageChannel } from './stage-channel.js';
import {
  AGAIN,
  isDone,
  isMarker,
  isPromiseLike,
  isWait,
  WAIT,
  type Failure,
  type Step,
} from '../waiting/step.js';
import { WaitingRoom } from './waiting-room.js';

/** An operation whose callback may return a promise, which is awaited. */
export interface AsyncOperation extends Operation {
  /** Turns the callback's awaited result into the one that the action goes by. It is not awaited. */
  readonly conclude?: ((result: never, value: never) => unknown) | undefined;
  /** Says that the callback is a value's last user, so that nothing keeps the value while it runs. */
  readonly consumes?: boolean;
}

/**
 * A stage that does an `Operation` to each value of one source.
 *
 * Towards others it is a channel and a reader like any. Among such stages, `flow()` does the asking and
 * answering in one loop, so a value passes any number of them with no call but those of the callbacks.
 */
export class OperationChannel<T> extends StageChannel<T> implements ChannelReader<unknown> {
  private source: Channel<unknown> | undefined;
  /** The source again, if that is a stage of this kind. */
  private upstream: OperationChannel<unknown> | undefined;
  private readonly action: Action;
  private callback: ((value: unknown, index: number) => unknown) | undefined;
  private conclude: ((result: unknown, value: unknown) => unknown) | undefined;

  private readonly consumes: boolean;
  private readonly limit: number;
  /** Whether it has taken all that it is to take, and so ends when it is asked again. */
  private isSatisfied: boolean;
  private index = 0;
  /** The value whose callback's promise is pending. */
  private held: unknown = undefined;
  /** Where that value waits, if it is an object and may go on. */
  private room: WaitingRoom | undefined = undefined;
  private onSettled: ((result: unknown) => void) | undefined = undefined;
  private onRejected: ((error: unknown) => void) | undefined = undefined;

  constructor(source: Channel<unknown>, operation: AsyncOperation) {
    super();
    const { action, callback, conclude, limit = 0 } = operation;
    this.source = source;
    this.upstream = source instanceof OperationChannel ? source : undefined;
    this.action = action;
    this.callback = callback as typeof this.callback;
    this.conclude = conclude as typeof this.conclude;
    this.consumes = operation.consumes ?? (action === Action.Map && conclude === undefined);
    this.limit = limit;
    this.isSatisfied = action === Action.Take && limit === 0;
  }

  receive(value: unknown): void {
    if (!this.isOpen()) return;
    this.passOn(isDone(value) ? DONE : this.apply(value));
  }

  fail(error: unknown): void {
    this.end({ error });
  }

  /** Only the first source can keep a row of these stages busy, so that is where the clock is read. */
  override pace(): void {
    if (this.isPaced) return;
    this.isPaced = true;
    let { source } = this;
    for (; source instanceof OperationChannel; source = source.source) source.isPaced = true;
    source?.pace();
  }

  pull(reader: ChannelReader<T>): T | typeof DONE | typeof WAIT {
    if (!this.takeTurn(reader)) return WAIT;
    // The first stage of a row has no other to pass the request through.
    const given = this.upstream === undefined && this.isOpen() ? this.ask() : AGAIN;
    return isWait(given) && this.isOpen() ? this.reply(reader, WAIT) : this.serve(reader, given);
  }

  protected closeSources(failure: Failure | undefined): Closing {
    const { source, room } = this;
    this.source = this.upstream = this.callback = this.conclude = this.held = undefined;
    const hasFailed = failure !== undefined;
    if (room === undefined) return source?.stop(hasFailed);
    return closeTogether([() => room.close(hasFailed), () => source?.stop(hasFailed)]);
  }

  /**
   * Acts on what a stage has come to, and so on from stage to stage: a value goes down to the stage
   * that waits for it, and `AGAIN` goes up to ask for the next. It returns a value that leaves a stage
   * whose `pull()` is still running, and otherwise `WAIT`.
   */
  private static flow(stage: OperationChannel<unknown>, step: Step<unknown>): unknown {
    while (stage.isOpen()) {
      if (!isMarker(step)) {
        const reader = stage.waiting;
        if (reader === undefined) return step;
        stage.dismiss();
        if (!(reader instanceof OperationChannel)) {
          reader.receive(step);
          break;
        }
        stage = reader;
        if (stage.isOpen()) step = stage.apply(step);
      } else if (step === AGAIN) {
        for (let up = stage.upstream; !stage.isSatisfied && up?.isFree(); up = up.upstream) {
          up.isTaken = true;
          up.waiting = stage;
          stage = up;
        }
        step = stage.treat(stage.ask());
      } else {
        if (step === DONE) stage.end(undefined);
        break;
      }
    }
    return WAIT;
  }

  /** The rest of `pull()`, which is apart so that the part before it is small enough to be inlined. */
  private serve(reader: ChannelReader<T>, given: Step<unknown>): T | typeof DONE | typeof WAIT {
    const value = OperationChannel.flow(this, this.treat(given));
    return this.isOpen() ? this.reply(reader, value as T | typeof WAIT) : this.reportEnd(reader);
  }

  /** Acts on a step that came late. A value that leaves the row of stages here needs no loop. */
  private passOn(step: Step<unknown>): void {
    if (isMarker(step) || this.waiting instanceof OperationChannel)
      OperationChannel.flow(this, step);
    // This is `answer()`, at a place that meets fewer kinds of reader.
    else if (this.isOpen()) this.dismiss()?.receive(step as T);
  }

  private isFree(): boolean {
    return !this.isTaken && this.isOpen();
  }

  private ask(): Step<unknown> {
    if (this.isSatisfied) return DONE;
    try {
      return (this.source as Channel<unknown>).pull(this);
    } catch (error) {
      this.fail(error);
      return WAIT;
    }
  }

  /** Does the operation to what the source gave, if that is a value. */
  private treat(given: Step<unknown>): Step<unknown> {
    return isMarker(given) || !this.isOpen() ? given : this.apply(given);
  }

  private apply(value: unknown): Step<unknown> {
    const { callback } = this;
    if (callback === undefined) return this.count(value);
    try {
      const result = callback(value, this.index++);
      return isPromiseLike(result) ? this.suspend(result, value) : this.decide(result, value);
    } catch (error) {
      this.fail(error);
      return WAIT;
    }
  }

  private count(value: unknown): Step<unknown> {
    if (this.action === Action.Drop) return this.index++ < this.limit ? AGAIN : value;
    this.isSatisfied = ++this.index === this.limit;
    return value;
  }

  private decide(result: unknown, value: unknown): Step<unknown> {
    const { action, conclude } = this;
    if (conclude !== undefined) result = conclude(result, value);
    if (action === Action.Map) return result;
    if (result) return value;
    return action === Action.Filter ? AGAIN : DONE;
  }

  private suspend(promise: PromiseLike<unknown>, value: unknown): typeof WAIT {
    this.held = value;
    if (!this.consumes && typeof value === 'object') (this.room ??= new WaitingRoom()).lend(value);
    if (this.onSettled === undefined) this.makeHandlers();
    void Promise.resolve(promise).then(this.onSettled, this.onRejected);
    return WAIT;
  }

  private makeHandlers(): void {
    this.onRejected = (error) => this.fail(error);
    this.onSettled = (result) => {
      const { held, room } = this;
      this.held = undefined;
      if (!this.isOpen() && this.action === Action.Map && this.consumes) void discard(result);
      let step: Step<unknown> = WAIT;
      try {
        room?.clear();
        step = this.decide(result, held);
      } catch (error) {
        this.fail(error);
      }
      this.passOn(step);
    };
  }
}
