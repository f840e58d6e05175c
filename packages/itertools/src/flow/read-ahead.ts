import { AsyncBase, Fifo, WAIT } from '#internal/async';
import type { AsyncInput, AsyncSource, Failure, Step } from '#internal/async';
import { DONE } from '#internal/sync';

/** Whether results are yielded in the order of their inputs, or as they become ready. */
export type ResultOrder = 'input' | 'ready';

/** The place of one value that has been read, and then of its result. */
export interface Slot<Out> {
  readonly index: number;
  isFinished: boolean;
  result: Out | undefined;
}

/**
 * An iterator that, from its first `next()` on, reads its source while there is room, whether or not
 * anyone waits. After a failure it yields the results that are due, and then throws.
 */
export abstract class ReadAhead<In, Out> extends AsyncBase<Out> {
  readonly #input: AsyncInput<In>;
  readonly #capacity: number;
  readonly #order: ResultOrder;
  readonly #results = new Fifo<Slot<Out>>();
  #held = 0;
  /** The last result counts as held until the next is asked for: only then has it surely arrived. */
  #isDelivering = false;
  #isFilling = false;
  #hasInputEnded = false;
  #failure: Failure | undefined;
  protected isHalted = false;
  protected readonly room = this.waitingRoom().stayAlert();

  constructor(source: AsyncSource<In>, capacity: number, order: ResultOrder) {
    super();
    this.#input = this.open(source);
    this.#capacity = capacity;
    this.#order = order;
  }

  /** Takes a value, and sees to it that `finish()` or `fail()` is called, now or later. */
  protected abstract admit(value: In, slot: Slot<Out>): void;

  /** Whether another value may be read, as far as the subclass is concerned. */
  protected canAdmit(): boolean {
    return true;
  }

  /** Runs once, when no more results are wanted. */
  protected halt?(failure: Failure | undefined): void;

  /** Records a result. Call `wake()` afterwards, unless this is inside `admit()`. */
  protected finish(slot: Slot<Out>, result: Out): void {
    slot.isFinished = true;
    slot.result = this.room.add(result);
    if (this.#order === 'ready') this.#results.push(slot);
  }

  /** Records a failure, if it is the first. Call `wake()` afterwards, as with `finish()`. */
  protected fail(error: unknown): void {
    if (this.isHalted) return;
    this.#failure = { error };
    this.#halt(this.#failure);
    this.closeSource(this.#failure);
  }

  /** Closes the source before the end, which waits for that and reports its error. */
  protected closeSource(failure: Failure | undefined): void {
    void this.#input.close(failure !== undefined);
  }

  protected compute(): Step<Out> {
    if (this.#isDelivering) this.#held--;
    this.#isDelivering = false;
    this.#fill();
    if (this.#results.peek()?.isFinished) {
      this.#isDelivering = true;
      return this.room.handOver(this.#results.shift().result as Out);
    }
    if (this.#failure) throw this.#failure.error;
    return this.#hasInputEnded && this.#held === 0 ? DONE : WAIT;
  }

  protected override wake(): void {
    this.#fill();
    const isOver = this.#failure !== undefined || this.#hasInputEnded;
    if (isOver || this.#results.peek()?.isFinished) super.wake();
    else this.room.hold();
  }

  protected override close(failure: Failure | undefined): unknown {
    if (!this.isHalted) this.#halt(failure);
    this.#results.clear();
    return undefined;
  }

  #halt(failure: Failure | undefined): void {
    this.isHalted = true;
    this.halt?.(failure);
  }

  #fill(): void {
    // A callback that calls `next()` must not start a second loop.
    if (this.#isFilling) return;
    this.#isFilling = true;
    try {
      while (!this.isHalted && this.#held < this.#capacity && this.canAdmit()) {
        const value = this.#input.pull();
        this.#hasInputEnded = value === DONE;
        if (value === DONE || value === WAIT) break;
        const slot = { index: this.#input.index, isFinished: false, result: undefined };
        this.#held++;
        if (this.#order === 'input') this.#results.push(slot);
        this.admit(value, slot);
      }
    } catch (error) {
      this.fail(error);
    }
    this.#isFilling = false;
  }
}
