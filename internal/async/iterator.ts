import { ChannelIterator } from './channel-iterator.js';
import { Driver, type Driven } from './channels/driver.js';
import { AsyncInput, type DataInput, type InputOwner } from './channels/input.js';
import { WaitingRoom } from './channels/waiting-room.js';
import type { AsyncSource } from './sources/source.js';
import { isPromiseLike, WAIT, type Awaitable, type Failure, type Step } from './waiting/step.js';

/**
 * The base of an async iterator with logic of its own: it queues `next()`, stops at any time, and closes its inputs.
 *
 * A subclass writes `compute()`, which is synchronous. Where an `async` function would await, it
 * returns `WAIT`, and is called again when an input has answered. So a pipeline makes one promise for
 * each value that leaves it, however many stages it has, and nothing stands in the way of `return()`.
 */
export abstract class DrivenIterator<T> extends ChannelIterator<T> {
  readonly #driver: Driver<T>;

  constructor() {
    const driver = new Driver<T>();
    super(driver);
    this.#driver = driver;
    driver.subject = this as unknown as Driven<T>;
  }

  /**
   * One step, taken only while someone waits for a value. It may be called at any time after it said
   * `WAIT`, so it keeps its progress in fields. `DONE` or a throw ends the iterator.
   * @internal
   */
  protected abstract compute(): Step<T>;

  /**
   * Runs once, at any kind of end. The inputs are closed after it, and after its promise if it gives
   * one, so this is the place to close an inner source before the outer.
   * @internal
   */
  protected close?(failure: Failure | undefined): unknown;

  /**
   * Has an input closed at the end, or at once if that is past.
   * @internal
   */
  protected own<Input extends DataInput<unknown>>(input: Input): Input {
    this.#driver.own(input);
    return input;
  }

  /**
   * Has the values in a room held whenever this iterator waits or gives a value, and closed at a stop.
   * @internal
   */
  protected lookAfter(room: WaitingRoom): WaitingRoom {
    return (this.#driver.room = room);
  }

  /**
   * Goes on with what a callback returned: at once, unless it is a promise. Return what this returns.
   * @internal
   */
  protected after<V>(result: Awaitable<V>, proceed: (value: V) => Step<T>): Step<T> {
    if (!isPromiseLike(result)) return proceed(result);
    this.#driver.suspend(result, proceed);
    return WAIT;
  }

  /**
   * Has `compute()` called again, if anyone waits. Inputs call it; so do a subclass's timers and tasks.
   * @internal
   */
  protected wake(): void {
    this.#driver.wake();
  }

  /**
   * Makes an abort end this iterator with the signal's reason, and lets timers run meanwhile. Call it
   * last in the constructor.
   * @internal
   */
  protected abortOn(signal: AbortSignal | undefined): void {
    if (signal !== undefined) this.#driver.abortOn(signal);
  }

  /**
   * Makes an abort, and a stop that comes while it is closing, wait for `close()` too.
   * @internal
   */
  protected bePatient(): void {
    this.#driver.isPatient = true;
  }

  /**
   * Lets timers run while this iterator works, even if its sources never wait for the event loop.
   * @internal
   */
  protected pace(): void {
    this.#driver.pace();
  }

  /**
   * Lets timers run while this iterator works, and gives a function that ends it as an abort does.
   * @internal
   */
  protected interruptible(): (error: unknown) => void {
    this.#driver.pace();
    return (error) => this.#driver.interrupt(error);
  }
}

/** The base of an operator, whose values may be sources and promises that need looking after. */
export abstract class AsyncBase<T> extends DrivenIterator<T> {
  #room: WaitingRoom | undefined;

  /**
   * Takes hold of a source that this iterator reads and will close; after the end, it closes it at
   * once. `wake` is for telling inputs apart.
   * @internal
   */
  protected open<V>(source: AsyncSource<V>, wake?: () => void): AsyncInput<V> {
    return this.own(new AsyncInput(source, wake ? { wake } : (this as unknown as InputOwner)));
  }

  /**
   * The room for the values that this iterator keeps. They are held whenever it waits or gives a value,
   * and closed if it fails or is stopped.
   * @internal
   */
  protected waitingRoom(): WaitingRoom {
    return (this.#room ??= this.lookAfter(new WaitingRoom()));
  }
}
