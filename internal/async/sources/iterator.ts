import { hasMethod } from '#internal/arguments';
import { ignore } from '../waiting/step.js';
import type { ResultCursor, SourceHold } from './hold.js';

type ClosableCursor<T> = ResultCursor<T> & { return?(): unknown };

function cursorOf<T>(source: unknown): ClosableCursor<T> {
  const openers = source as Partial<Record<symbol, () => ClosableCursor<T>>>;
  const open = openers[Symbol.asyncIterator] ?? openers[Symbol.iterator];
  return open ? open.call(source) : (source as ClosableCursor<T>);
}

/** An iterator, which counts as open from the start, or an iterable, which is opened at its turn. */
export class IteratorHold<T> implements SourceHold<T> {
  private readonly source: unknown;
  private cursor: ClosableCursor<T> | undefined = undefined;

  constructor(source: unknown) {
    this.source = source;
  }

  open(): ClosableCursor<T> {
    return (this.cursor ??= cursorOf(this.source));
  }

  close(): unknown {
    return (hasMethod(this.source, 'next') ? this.open() : this.cursor)?.return?.();
  }

  release(): void {
    // Nothing was taken from the source but values.
  }
}

interface Emitter {
  on(event: 'error', listener: () => void): unknown;
  listenerCount?(event: string): number;
  resume?(): unknown;
  readonly closed?: unknown;
  readonly paused?: unknown;
}

export function isIterableEmitter(value: unknown): value is Emitter {
  return hasMethod(value, 'on') && hasMethod(value, Symbol.asyncIterator);
}

/** An async iterable that emits events, as a readline interface does. Only an open iterator hears them. */
export class EmitterHold<T> implements SourceHold<T> {
  readonly isWorthKeeping = true;
  private readonly emitter: Emitter;
  private readonly iterator: IteratorHold<T>;
  private readonly isTooLate: boolean = false;

  constructor(emitter: Emitter) {
    this.emitter = emitter;
    this.iterator = new IteratorHold(emitter);
    const listeners = emitter.listenerCount?.('line');
    try {
      this.iterator.open();
    } catch {
      // It is tried again at the first read, which can report the error.
    }
    // A readline interface that begins to listen after it has closed would wait for ever.
    this.isTooLate = emitter.closed === true && emitter.listenerCount?.('line') !== listeners;
  }

  open(): ResultCursor<T> {
    if (!this.isTooLate) return this.iterator.open();
    this.iterator.close();
    throw new TypeError(
      'The readline interface closed before it was given as a source, so its lines are lost. ' +
        'Pass it on before the first await after createInterface()',
    );
  }

  close(): unknown {
    const { emitter } = this;
    emitter.on('error', ignore);
    const closing = this.iterator.close();
    // Its iterator pauses it when many lines wait, and its file would then stay open.
    if (emitter.paused === true && emitter.closed !== true) emitter.resume?.();
    return closing;
  }

  release(): void {
    // A readline interface has one iterator, which keeps the lines for the next reader.
  }
}
