interface FifoLink<T> {
  readonly value: T;
  next: FifoLink<T> | undefined;
}

/** A first-in, first-out queue. It is a linked list, so that an empty one costs next to nothing. */
export class Fifo<T> {
  size = 0;
  #first: FifoLink<T> | undefined;
  #last: FifoLink<T> | undefined;

  push(value: T): void {
    const link = { value, next: undefined };
    if (this.#last === undefined) this.#first = link;
    else this.#last.next = link;
    this.#last = link;
    this.size++;
  }

  peek(): T | undefined {
    return this.#first?.value;
  }

  /** Takes the first value of a queue that is not empty. */
  shift(): T {
    const { value, next } = this.#first as FifoLink<T>;
    this.#first = next;
    if (--this.size === 0) this.#last = undefined;
    return value;
  }

  clear(): void {
    this.#first = this.#last = undefined;
    this.size = 0;
  }
}
