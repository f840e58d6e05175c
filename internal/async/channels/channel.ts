import type { DONE } from '#internal/sync';
import { Fifo } from '../waiting/fifo.js';
import { isWait, type WAIT } from '../waiting/step.js';

/** Whoever was told to wait for a value. It is answered once, and never from inside its `pull()`. */
export interface ChannelReader<T> {
  receive(value: T | typeof DONE): void;
  fail(error: unknown): void;
}

/** An async iterator without the promises: a value that is at hand is simply returned. */
export interface Channel<T> {
  /** Gives the next value or `DONE`, or throws. If it says `WAIT`, the reader gets that answer later. */
  pull(reader: ChannelReader<T>): T | typeof DONE | typeof WAIT;
  /**
   * Ends it as `return()` does, and gives a promise if there is a cleanup to wait for. It never throws.
   * `hasFailed` says that the reader already has an error to report.
   */
  stop(hasFailed: boolean): Promise<void> | undefined;
  /** Makes it let timers run from now on, because its reader has a signal. */
  pace(): void;
}

/**
 * The key of the method by which our async iterators offer their `Channel`. Other packages and
 * versions look it up too, so a change to the two interfaces above needs a new number here; they then
 * fall back to `next()`.
 */
export const CHANNEL: unique symbol = /* @__PURE__ */ Symbol.for('@x/channel.1');

/**
 * A channel that serves one reader at a time, and lets the others stand in line.
 *
 * The classes on the path of each value have plain fields, because `#private` ones are slow once they
 * are compiled down. Iterators keep them out of reach.
 */
export abstract class QueueingChannel<T> implements Channel<T> {
  /** Whether a reader is being served, or is about to be. */
  protected isTaken = false;
  protected isPaced = false;
  /** The reader that is being served, while it waits. */
  protected waiting: ChannelReader<T> | undefined = undefined;
  private line: Fifo<() => void> | undefined = undefined;

  abstract stop(hasFailed: boolean): Promise<void> | undefined;

  /**
   * Begins with `takeTurn()`, and then ends with `reply()` or `raise()`. Each class has its own, because
   * V8 inlines far less of a request that passes through a method which they all share.
   */
  abstract pull(reader: ChannelReader<T>): T | typeof DONE | typeof WAIT;

  pace(): void {
    this.isPaced = true;
  }

  /** Tells whether the reader is to be served now. If not, it stands in line. */
  protected takeTurn(reader: ChannelReader<T>): boolean {
    if (!this.isTaken) return (this.isTaken = true);
    this.enqueue(reader);
    return false;
  }

  /** Ends the turn with a value. After `WAIT` it goes on, until `retry()`, `answer()` or `refuse()`. */
  protected reply<V extends T | typeof DONE | typeof WAIT>(reader: ChannelReader<T>, value: V): V {
    if (isWait(value)) this.waiting = reader;
    else this.callNext();
    return value;
  }

  /** Ends the turn with an error. */
  protected raise(error: unknown): never {
    this.callNext();
    throw error;
  }

  /** Pulls again for the reader that waits, if one does. */
  protected retry(): void {
    const reader = this.waiting;
    if (reader === undefined) return;
    this.waiting = undefined;
    this.serveLate(reader);
  }

  protected answer(value: T | typeof DONE): void {
    this.dismiss()?.receive(value);
  }

  protected refuse(error: unknown): void {
    this.dismiss()?.fail(error);
  }

  /** Ends the turn of the reader that waits, if one does, and returns it to be answered. */
  protected dismiss(): ChannelReader<T> | undefined {
    const reader = this.waiting;
    if (reader !== undefined) {
      this.waiting = undefined;
      this.callNext();
    }
    return reader;
  }

  private serveLate(reader: ChannelReader<T>): void {
    // The turn was kept for this reader, which takes it anew.
    this.isTaken = false;
    let value;
    try {
      value = this.pull(reader);
    } catch (error) {
      reader.fail(error);
      return;
    }
    if (!isWait(value)) reader.receive(value);
  }

  /** The promise gives the reader its turn in its own async context, not in that of the one before. */
  private enqueue(reader: ChannelReader<T>): void {
    const line = (this.line ??= new Fifo());
    void new Promise<void>((resolve) => line.push(resolve)).then(() => this.serveLate(reader));
  }

  private callNext(): void {
    const { line } = this;
    if (line === undefined || line.size === 0) this.isTaken = false;
    else line.shift()();
  }
}
