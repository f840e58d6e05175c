import { AbstractIterator, type DONE, type ProtectedIterator } from '@x/iterators';

/** A position in a collection. It leads to the collection, so it is never handed out. */
export interface SourceCursor<T> {
  pull(): T | typeof DONE;
  close?(): void;
}

/** The iterator of every source. */
export class SourceIterator<T> extends AbstractIterator<T> implements ProtectedIterator<T> {
  #cursor: SourceCursor<T> | undefined;

  constructor(cursor: SourceCursor<T>) {
    super();
    this.#cursor = cursor;
  }

  protected compute(): T | typeof DONE {
    return (this.#cursor as SourceCursor<T>).pull();
  }

  protected override close(): void {
    const cursor = this.#cursor;
    this.#cursor = undefined;
    cursor?.close?.();
  }

  override remove(): never {
    return (super.remove as () => never)();
  }
}
