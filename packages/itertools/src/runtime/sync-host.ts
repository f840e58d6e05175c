import { AbstractIterator, type IteratorSource } from '@x/iterators';
import { hasMethod } from '#internal/arguments';
import { AGAIN, type AsyncSource, type Awaitable } from '#internal/async';
import { checkSource, closeAll, DONE, Input, isSource, openSource } from '#internal/pull';
import type { Host, Operator, Stepper } from './host.js';

export function isOneShot(source: unknown): boolean {
  return hasMethod(source, 'next') && openSource(source as Iterator<unknown>) === source;
}

/** The host under which nothing waits. */
export class SyncHost implements Host {
  readonly caller: string;
  readonly canWait = false;
  readonly isSource = isSource;
  readonly isOneShot = isOneShot;
  readonly closables: { close(): unknown }[] = [];

  constructor(caller: string) {
    this.caller = caller;
  }

  open<T>(source: AsyncSource<T>, name?: string): Input<T> {
    checkSource(this.caller, source, name);
    const input = new Input(source as IteratorSource<T>);
    this.closables.push(input);
    return input;
  }

  awaiting<A extends unknown[], R>(callback: (...parameters: A) => Awaitable<R>) {
    return callback as (...parameters: A) => R;
  }

  onClose(close: () => unknown): void {
    this.closables.push({ close });
  }

  wake(): void {
    // No reader is ever waiting.
  }
}

const finished = (): typeof DONE => DONE;

class OperatorIterator<T> extends AbstractIterator<T> {
  readonly #host: SyncHost;
  #step: Stepper<T>;

  constructor(caller: string, operator: Operator<T, SyncHost>) {
    super();
    this.#host = new SyncHost(caller);
    this.#step = operator(this.#host);
  }

  protected compute(): T | typeof DONE {
    for (;;) {
      const step = this.#step();
      if (typeof step !== 'symbol' || step !== AGAIN) return step as T | typeof DONE;
    }
  }

  protected override close(): void {
    this.#step = finished;
    closeAll(this.#host.closables.splice(0));
  }
}

/** Runs an operator as a sync iterator. */
export function run<T>(caller: string, operator: Operator<T, SyncHost>): AbstractIterator<T> {
  return new OperatorIterator(caller, operator);
}

/** An iterator stands between the source and its readers, and refuses one that re-enters. */
export function share<T>(caller: string, operator: Operator<T>): Input<T> {
  return new Input(run(caller, operator));
}

/** The first value of a source, or the fallback. It closes the source. */
export function firstOr<T, F>(source: IteratorSource<T>, fallback: F): T | F {
  const input = new Input(source);
  const value = input.pull();
  input.close();
  return value === DONE ? fallback : value;
}

/** Runs an operator for its one value, if it has one. */
export function only<T>(caller: string, operator: Operator<T>): T | undefined {
  return firstOr(run(caller, operator), undefined);
}
