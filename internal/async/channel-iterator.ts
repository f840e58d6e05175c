import type { DONE } from '#internal/sync';
import { CHANNEL, type Channel, type ChannelReader } from './channels/channel.js';
import { rejection } from './waiting/closing.js';
import { NativeAsyncIterator, type ClosableAsyncIterator } from './native.js';
import { ignore, isDone, isWait } from './waiting/step.js';

function resultOf<T>(value: T | typeof DONE): IteratorResult<T, undefined> {
  // A promise resolves faster with a result that the engine made: it need not look for a `then`.
  return isDone(value) ? { done: true, value: undefined } : [value].values().next();
}

/** The reader behind a call of `next()`. */
class PromiseReader<T> implements ChannelReader<T> {
  fail: (error: unknown) => void = ignore;
  private resolve: (result: IteratorResult<T, undefined>) => void = ignore;

  promise(): Promise<IteratorResult<T, undefined>> {
    return new Promise((resolve, reject) => {
      this.resolve = resolve;
      this.fail = reject;
    });
  }

  receive(value: T | typeof DONE): void {
    this.resolve(resultOf(value));
  }
}

/** A channel as an async iterator. It is no stage of a pipeline, so our own readers pass it by. */
export class ChannelIterator<T> extends NativeAsyncIterator implements ClosableAsyncIterator<T> {
  /** @internal */
  static readonly channelKey = /* @__PURE__ */ publishChannel(this);

  readonly #channel: Channel<T>;

  /** @internal */
  constructor(channel: Channel<T>) {
    super();
    this.#channel = channel;
  }

  /** The next value. Overlapping calls are answered in order. */
  next(): Promise<IteratorResult<T, undefined>> {
    const reader = new PromiseReader<T>();
    try {
      const value = this.#channel.pull(reader);
      if (isWait(value)) return reader.promise();
      // The compiler sees that a literal right here has no `then`, which is faster still.
      return isDone(value)
        ? Promise.resolve(resultOf<T>(value))
        : Promise.resolve({ value, done: false });
    } catch (error) {
      return rejection(error);
    }
  }

  /** Closes the sources, and answers every pending `next()` with the end. */
  async return(): Promise<IteratorResult<T, undefined>> {
    await this.#channel.stop(false);
    return { done: true, value: undefined };
  }

  /** Closes as `return()` does, and rejects with the error. */
  async throw(error?: unknown): Promise<IteratorResult<T, undefined>> {
    await this.return().catch(ignore);
    throw error;
  }

  /**
   * Offers the channel, unless that would pass by a method that was replaced, as by a spy.
   * @internal
   */
  offerChannel(): Channel<T> | undefined {
    const { prototype } = ChannelIterator;
    const isIntact = this.next === prototype.next && this.return === prototype.return;
    return isIntact ? this.#channel : undefined;
  }
}

/** A computed key in the class itself would keep bundlers from dropping it when it is unused. */
function publishChannel({ prototype }: { prototype: object }): object {
  const { offerChannel: value } = prototype as { offerChannel: unknown };
  return Object.defineProperty(prototype, CHANNEL, { value });
}

/** The iterator or source that a `ChannelIterator` stands for, if it is one. */
export function subjectOf(source: unknown): unknown {
  if (!(source instanceof ChannelIterator)) return undefined;
  return (source.offerChannel() as { subject?: unknown } | undefined)?.subject;
}
