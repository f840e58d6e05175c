import { AbstractIterator, type IteratorSource } from '@x/iterators';
import type { AsyncSource, Awaitable } from '#internal/async';
import {
  AGAIN,
  close,
  closeAll,
  createStage,
  extend,
  Input,
  isDone,
  isSource,
} from '#internal/sync';
import { isSyncOneShot, OriginKind, pull, STAGE } from '#internal/sync';
import type { DONE, Operation, Producer, Stage, SyncClosable } from '#internal/sync';
import type { Host, Operator, Room, Stepper } from './host.js';

const same = <T>(value: T): T => value;

/** A sync iterator reads no stream and awaits no promise, so to it they are values like any other. */
const NO_ROOM: Room = {
  add: same,
  lend: same,
  share: same,
  hold: () => undefined,
  remove: same,
  handOver: same,
  handOverAll: same,
};

/** The host under which nothing waits. */
export class SyncHost implements Host, Producer {
  readonly caller: string;
  readonly canWait = false;
  readonly room = NO_ROOM;
  readonly isSource = isSource;
  readonly isOneShot = isSyncOneShot;
  readonly #closables: SyncClosable[] = [];
  readonly #step: Stepper<unknown>;

  constructor(caller: string, operator: Operator<unknown, SyncHost>) {
    this.caller = caller;
    this.#step = operator(this);
  }

  compute(): unknown {
    for (;;) {
      const value = this.#step();
      if (typeof value !== 'symbol' || value !== AGAIN) return value;
    }
  }

  open<T>(source: AsyncSource<T>, name?: string): Input<T> {
    const input = new Input(source as IteratorSource<T>, this.caller, name);
    this.#closables.push(input);
    return input;
  }

  awaiting<A extends unknown[], R>(callback: (...parameters: A) => Awaitable<R>) {
    return callback as (...parameters: A) => R;
  }

  onClose(cleanUp: () => unknown): void {
    this.#closables.push({ close: cleanUp });
  }

  wake(): void {
    // No reader is ever waiting.
  }

  close(): void {
    closeAll(this.#closables);
  }
}

/** Stands for a stage where the base class is of another version, and cannot run it. */
class ForeignStageIterator<T> extends AbstractIterator<T> {
  readonly #stage: Stage<T>;

  constructor(stage: Stage<T>) {
    super();
    this.#stage = stage;
  }

  protected compute(): T | typeof DONE {
    return pull(this.#stage);
  }

  protected override close(): void {
    close(this.#stage);
  }
}

const baseRunsStages = /* @__PURE__ */ (() => STAGE in AbstractIterator.prototype)();

export function iteratorFor<T>(stage: Stage<T>): AbstractIterator<T> {
  if (!baseRunsStages) return new ForeignStageIterator(stage);
  // @ts-expect-error -- Given a stage, it needs no `compute()`, and it is faster to create than a subclass.
  return new AbstractIterator<T>(STAGE, stage) as AbstractIterator<T>;
}

/** Runs an operator as the origin of a line. */
export function stepped<T>(caller: string, operator: Operator<T, SyncHost>): Stage<T> {
  return createStage(OriginKind.Computed, new SyncHost(caller, operator));
}

/** Runs an operator as a sync iterator. */
export function run<T>(caller: string, operator: Operator<T, SyncHost>): AbstractIterator<T> {
  return iteratorFor(stepped(caller, operator));
}

/** Runs a producer as a sync iterator. */
export function produced<T>(producer: Producer): AbstractIterator<T> {
  return iteratorFor(createStage<T>(OriginKind.Computed, producer));
}

/** Runs an operation on top of a stage, as a sync iterator. */
export function operate<T>(source: Stage, operation: Operation): AbstractIterator<T> {
  return iteratorFor(extend<T>(source, operation));
}

/** An iterator stands between the source and its readers, and refuses one that re-enters. */
export function share<T>(caller: string, operator: Operator<T>): Input<T> {
  return new Input(run(caller, operator));
}

/** The first value of a stage, or the fallback. It closes the stage. */
export function firstOr<T, F>(stage: Stage<T>, fallback: F): T | F {
  const value = pull(stage);
  if (isDone(value)) return fallback;
  close(stage);
  return value;
}

/** Runs an operator for its one value, if it has one. */
export function only<T>(caller: string, operator: Operator<T>): T | undefined {
  return firstOr(stepped(caller, operator), undefined);
}
