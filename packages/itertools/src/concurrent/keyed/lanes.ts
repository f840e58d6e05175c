import { Fifo } from '#internal/async';

/** The waiting items of one key. It exists while any of them waits or runs. */
interface KeyLane<Item> {
  readonly key: unknown;
  readonly items: Fifo<Item>;
  isBusy: boolean;
}

/** Items to run together, in order. Their keys are busy until it is released. */
export interface LaneBatch<Item> {
  readonly items: Item[];
  readonly lanes: KeyLane<Item>[];
}

/** Keeps items in line by key, and hands them out so that no key is in two batches at once. */
export class Lanes<Item> {
  /** How many items wait whose keys are not busy. */
  freeItems = 0;
  readonly #byKey = new Map<unknown, KeyLane<Item>>();
  /** The lane that has waited longest comes first, so that no key starves. */
  readonly #free = new Fifo<KeyLane<Item>>();

  add(key: unknown, item: Item): void {
    let lane = this.#byKey.get(key);
    if (lane === undefined) {
      lane = { key, items: new Fifo(), isBusy: false };
      this.#byKey.set(key, lane);
      this.#free.push(lane);
    }
    lane.items.push(item);
    if (!lane.isBusy) this.freeItems++;
  }

  /**
   * Takes one idle worker's share of the free keys and items. It empties a lane before it takes the next,
   * since what stays behind in a busy lane is of no use to the other workers.
   */
  take(batchSize: number, idleWorkers: number): LaneBatch<Item> {
    const mostLanes = Math.ceil(this.#free.size / idleWorkers);
    const share = Math.min(batchSize, this.freeItems / Math.min(idleWorkers, this.#free.size));
    const batch: LaneBatch<Item> = { items: [], lanes: [] };
    while (batch.items.length < share && batch.lanes.length < mostLanes) {
      const lane = this.#free.shift();
      lane.isBusy = true;
      this.freeItems -= lane.items.size;
      batch.lanes.push(lane);
      while (lane.items.size > 0 && batch.items.length < batchSize) {
        batch.items.push(lane.items.shift());
      }
    }
    return batch;
  }

  release(batch: LaneBatch<Item>): void {
    for (const lane of batch.lanes) {
      lane.isBusy = false;
      this.freeItems += lane.items.size;
      if (lane.items.size > 0) this.#free.push(lane);
      else this.#byKey.delete(lane.key);
    }
  }

  clear(): void {
    this.#byKey.clear();
    this.#free.clear();
    this.freeItems = 0;
  }
}
