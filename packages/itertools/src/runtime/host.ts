// An operator is the logic of one function, written once for its sync and its async twin. It never
// blocks: where a source or a callback has no answer yet, it says WAIT and is asked again later, so it
// keeps its progress in variables. Under the sync host nothing ever says WAIT.
import {
  WAIT,
  type AsyncSource,
  type Awaitable,
  type Step,
  type WaitingRoom,
} from '#internal/async';
import { DONE } from '#internal/sync';

/** A value, the end, or nothing yet. */
export type Pulled<T> = T | typeof DONE | typeof WAIT;

/** An open source. After its end it keeps saying `DONE`. */
export interface Feed<T> {
  pull(): Pulled<T>;
}

/** A source that several iterators read, each of which is woken if it was told to wait. */
export interface SharedFeed<T> {
  pull(reader: Pick<Host, 'wake'>): Pulled<T>;
  close(): unknown;
}

/** Where an operator puts each value that it keeps, so that a source or a promise among them is looked after. */
export type Room = Pick<
  WaitingRoom,
  'add' | 'lend' | 'share' | 'hold' | 'remove' | 'handOver' | 'handOverAll'
>;

/** Takes one step. The host drops it at the end, and with it all that the operator holds. */
export type Stepper<T> = () => Step<T>;

/** Checks its arguments and opens its sources, but pulls nothing yet. */
export type Operator<T, H = Host> = (host: H) => Stepper<T>;

/** Runs an operator as a source that several iterators read. */
export type Share = <T>(caller: string, operator: Operator<T>) => SharedFeed<T>;

/** Runs an operator as an iterator. It is all that differs between the twins. */
export interface Host {
  /** The public function, for messages. */
  readonly caller: string;
  /** Whether a callback can make it wait. */
  readonly canWait: boolean;
  readonly room: Room;
  isSource(value: unknown): boolean;
  /** Whether two readers of this source would take values from each other. */
  isOneShot(source: unknown): boolean;
  /** Checks a source, and closes it when the iterator ends. */
  open<T>(source: AsyncSource<T>, name?: string): Feed<T>;
  /** Makes a callback say `WAIT` for a promise. The step after that must repeat the call to get the result. */
  awaiting<A extends unknown[], R>(
    callback: (...parameters: A) => Awaitable<R>,
  ): (...parameters: A) => R | typeof WAIT;
  /** Sets what else to do when the iterator ends. */
  onClose(cleanUp: () => unknown): void;
  /** Takes another step if a reader is waiting. */
  wake(): void;
}

/** `typeof` spares ordinary values two comparisons that the compiler cannot inline. */
export function isNoValue(pulled: unknown): pulled is typeof DONE | typeof WAIT {
  return typeof pulled === 'symbol' && (pulled === DONE || pulled === WAIT);
}

/** Gives a feed's values as they are. */
export function passing<T>(input: Feed<T>): () => Pulled<T> {
  return () => input.pull();
}

/** Gives what a user's function made of `input`, and closes both: an unstarted generator would not. */
export function pipeStep<T>(host: Host, input: { return(): unknown }, output: AsyncSource<T>) {
  const feed = host.open(output);
  host.onClose(() => input.return());
  return passing(feed);
}
