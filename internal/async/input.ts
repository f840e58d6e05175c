import { DONE } from '#internal/pull';
import { channelTo, type Channel } from './channels.js';
import type { AsyncSource } from './source.js';
import { attempt, WAIT, type Failure, type Reader } from './step.js';

/** Whoever reads an input. */
export interface InputOwner {
  /** A `pull()` that said `WAIT` has its answer now. Never called from inside that `pull()`. */
  wake(): void;
  /** The source has ended or thrown, so it will need no closing. */
  forget?(input: AsyncInput<unknown>): void;
}

/** One source of any kind: opened at the first `pull()`, read a value at a time, closed at most once. */
export class AsyncInput<T> {
  /** @internal */
  behind: Reader<unknown> | undefined;
  readonly #owner: InputOwner;
  /** Gone once the source has ended, thrown or been closed. */
  #channel: Channel | undefined;
  #state: 'idle' | 'asking' | 'waiting' | 'ready' | 'failed' | 'done' = 'idle';
  #answer: unknown;
  #closing: Promise<Failure | undefined> | undefined;

  constructor(source: AsyncSource<T>, owner: InputOwner) {
    this.#owner = owner;
    this.#channel = channelTo(source, this as Reader<T>);
  }

  /**
   * The next value, `DONE`, or the source's error, thrown once. If it says `WAIT`, the owner is woken
   * later and pulls again; pulling earlier does no harm and asks the source for nothing more.
   */
  pull(): T | typeof DONE | typeof WAIT {
    if (this.#state === 'idle') this.#ask();
    if (this.#state === 'done') return DONE;
    if (this.#state !== 'ready' && this.#state !== 'failed') return WAIT;
    const answer = this.#answer;
    this.#answer = undefined;
    if (this.#state === 'failed') {
      this.#state = 'done';
      throw answer;
    }
    this.#state = 'idle';
    return answer as T;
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
    const channel = this.#channel;
    const isPending = this.#state === 'asking' || this.#state === 'waiting';
    this.#channel = this.#answer = undefined;
    this.#state = 'done';
    if (channel) this.#closing = attempt(() => channel.stop(isPending));
    return this.#closing;
  }

  /** @internal */
  receive(value: unknown): void {
    this.#settle(value === DONE ? 'done' : 'ready', value);
  }

  /** @internal */
  fail(error: unknown): void {
    this.#settle('failed', error);
  }

  #ask(): void {
    this.#state = 'asking';
    this.#channel?.request();
    if ((this.#state as string) === 'asking') this.#state = 'waiting';
  }

  #settle(state: 'ready' | 'failed' | 'done', answer: unknown): void {
    const before = this.#state;
    if (before === 'done') return;
    this.#state = state;
    this.#answer = answer;
    if (state !== 'ready') {
      this.#channel = undefined;
      this.#owner.forget?.(this);
    }
    if (before === 'waiting') this.#owner.wake();
  }
}
