import type { Awaitable, ClosableAsyncIterator } from '#internal/async';
import { abortable } from '../../flow/abortable.js';
import { collateStep } from '../../order/collate-steps.js';
import type { AsyncOrder } from '../../order/ordering.js';
import { sortedStep } from '../../order/steps.js';
import { run } from '../../runtime/async-host.js';
import type { Operator } from '../../runtime/host.js';
import {
  type Block,
  ListCursor,
  RecordCursor,
  type RecordList,
  type RecordOrder,
} from '../records/index.js';

/** What a record takes on the heap while it is sorted, beside its key. */
export const ENTRY_WEIGHT = 160;

interface Keyed {
  readonly key: unknown;
  readonly block: Block;
  readonly start: number;
}

/** Orders records by comparing their keys as values, with the steps of `sorted` and `collate`. */
export class ComparedOrder implements RecordOrder {
  readonly usesHeap = true;
  readonly #caller: string;
  readonly #order: AsyncOrder<Keyed, unknown>;
  readonly #keyAt: (record: RecordCursor) => Awaitable<unknown>;
  readonly #stop = new AbortController();

  constructor(
    caller: string,
    { compare, reverse }: AsyncOrder<never, unknown>,
    keyAt: (record: RecordCursor) => Awaitable<unknown>,
  ) {
    this.#caller = caller;
    this.#order = { key: (record) => record.key, compare, reverse };
    this.#keyAt = keyAt;
  }

  sort(records: RecordList): RecordCursor {
    const source = this.#keyed(new ListCursor(records));
    return this.#cursor((host) => sortedStep(host, source, 'smallest', Infinity, this.#order));
  }

  merge(runs: RecordCursor[]): RecordCursor {
    const sources = runs.map((records) => this.#keyed(records));
    return this.#cursor((host) => collateStep(host, [...sources, this.#order]));
  }

  /** Makes the cursors fail, and calls no callback again. */
  close(): void {
    this.#stop.abort();
  }

  async *#keyed(records: RecordCursor): AsyncGenerator<Keyed> {
    while (await records.advance()) {
      yield { key: await this.#keyAt(records), block: records.block, start: records.start };
    }
  }

  #cursor(operator: Operator<unknown>): RecordCursor {
    return new KeyedCursor(
      abortable(run(this.#caller, operator), this.#stop.signal) as ClosableAsyncIterator<Keyed>,
    );
  }
}

class KeyedCursor extends RecordCursor {
  readonly #records: AsyncIterator<Keyed, undefined>;

  constructor(records: AsyncIterator<Keyed, undefined>) {
    super();
    this.#records = records;
  }

  async advance(): Promise<boolean> {
    const { value } = await this.#records.next();
    return value !== undefined && this.moveTo(value.block, value.start);
  }
}
