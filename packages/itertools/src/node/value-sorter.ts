import { type Awaitable, discard } from '#internal/async';
import type { AsyncOrder } from '../order/ordering.js';
import { ComparedOrder, ENTRY_WEIGHT } from './keys/compared-order.js';
import { NaturalKeys } from './keys/natural-keys.js';
import { byteOrder, invertKey, type RecordCursor, RecordSorter } from './records/index.js';
import { Shapes } from './values/shapes.js';
import { ValueReader } from './values/value-reader.js';
import { UnstorableError, ValueWriter } from './values/value-writer.js';

/** Begins a key that is stored as a value. No natural key begins so, in either direction. */
const STORED_KEY = 0x80;

export interface SortSettings<T> extends AsyncOrder<T, unknown> {
  readonly memory: number;
  readonly folder: string | undefined;
  readonly serialize: ((value: T) => unknown) | undefined;
  readonly deserialize: ((stored: unknown) => T) | undefined;
}

/**
 * Turns values into records and back. Keys in natural order become bytes that sort without being read.
 * With `compare`, or from the first key that does not fit the others, keys are compared as values.
 */
export class ValueSorter<T> {
  readonly #caller: string;
  readonly #settings: SortSettings<T>;
  readonly #records: RecordSorter;
  readonly #writer: ValueWriter;
  readonly #reader: ValueReader;
  readonly #compared: ComparedOrder;
  #naturalKeys: NaturalKeys | undefined;
  #storesKeys: boolean;
  #count = 0;

  constructor(caller: string, settings: SortSettings<T>) {
    const { key, compare, memory, folder } = settings;
    const shapes = new Shapes();
    this.#caller = caller;
    this.#settings = settings;
    this.#compared = new ComparedOrder(caller, settings, (record) => this.#keyAt(record));
    this.#records = new RecordSorter(caller, compare ? this.#compared : byteOrder, memory, folder);
    this.#writer = new ValueWriter(this.#records.batch, shapes);
    this.#reader = new ValueReader(shapes);
    this.#naturalKeys = compare ? undefined : new NaturalKeys(this.#records.batch);
    this.#storesKeys = key !== undefined;
  }

  /** Gives a promise if the next value must wait for the disk. */
  add(value: T, key: unknown): Promise<void> | undefined {
    const records = this.#records;
    const { batch } = records;
    const keyStart = batch.begin();
    let keyWeight;
    if (this.#naturalKeys === undefined) keyWeight = this.#storeKey(key);
    else if (!this.#naturalKeys.write(key)) {
      this.#naturalKeys = undefined;
      return records.changeOrder(this.#compared).then(() => this.add(value, key));
    } else if (this.#settings.reverse) invertKey(batch, keyStart);
    batch.endKey();
    const valueWeight = this.#storeValue(value);
    batch.end(ENTRY_WEIGHT + (keyWeight ?? valueWeight));
    this.#count++;
    return records.isFull ? records.spill() : undefined;
  }

  sorted(): Promise<RecordCursor> {
    return this.#records.sorted();
  }

  valueAt({ block, keyEnd, end }: RecordCursor): T {
    const { deserialize } = this.#settings;
    const stored = this.#reader.read(block, keyEnd, end);
    return deserialize ? deserialize(stored) : (stored as T);
  }

  close(): Promise<void> {
    this.#compared.close();
    return this.#records.close();
  }

  #storeValue(value: T): number {
    const { serialize } = this.#settings;
    const stored = serialize ? serialize(value) : value;
    try {
      return this.#writer.write(stored);
    } catch (error) {
      if (!(error instanceof UnstorableError)) throw error;
      void discard(stored);
      const place = `the value at position ${this.#count}`;
      const where = serialize
        ? `what serialize made of ${place}`
        : `${place}; give serialize and deserialize`;
      // eslint-disable-next-line preserve-caught-error -- It only carries its words here.
      throw new TypeError(`${this.#caller}: cannot store ${error.message}, in ${where}`);
    }
  }

  /** Tells its weight. A key that cannot be stored is left out, and made again from its value. */
  #storeKey(key: unknown): number | undefined {
    if (!this.#storesKeys) return undefined;
    const { batch } = this.#records;
    try {
      batch.writeByte(STORED_KEY);
      return this.#writer.write(key);
    } catch (error) {
      if (!(error instanceof UnstorableError)) throw error;
      this.#storesKeys = false;
      batch.begin();
      return undefined;
    }
  }

  #keyAt(record: RecordCursor): Awaitable<unknown> {
    const { block, keyStart, keyEnd } = record;
    const isStored = keyStart < keyEnd && block.bytes[keyStart] === STORED_KEY;
    if (isStored) return this.#reader.read(block, keyStart + 1, keyEnd);
    const { key } = this.#settings;
    const value = this.valueAt(record);
    return key ? key(value) : value;
  }
}
