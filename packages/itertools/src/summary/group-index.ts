import { KeyMap } from '#internal/order';

/** Statuses, hours, years and ports are below this. */
const SMALL = 0x10000;

const isSmall = (key: unknown): key is number =>
  typeof key === 'number' && (key & (SMALL - 1)) === key;

/** The number of each key's group. It is a `KeyMap` that spares the commonest keys a look-up by hash. */
export class GroupIndex {
  readonly #byKey: KeyMap<number>;
  /** For each small integer, one more than its group's number. */
  #bySmallKey = new Int32Array(0);
  // Rows often come in runs, as those of a log do by day. A run begins when a group is found twice.
  #lastGroup = -1;
  #isInRun = false;
  #textOfRun = '';

  constructor(caller: string) {
    this.#byKey = new KeyMap(caller);
  }

  /** Gives -1 for a new key. */
  get(key: unknown): number {
    if (isSmall(key)) {
      return key < this.#bySmallKey.length ? (this.#bySmallKey[key] as number) - 1 : -1;
    }
    if (this.#isInRun) {
      if (typeof key === 'string' && key === this.#textOfRun) return this.#lastGroup;
      this.#isInRun = false;
    }
    const group = this.#byKey.get(key) ?? -1;
    if (group === this.#lastGroup && group >= 0 && typeof key === 'string') {
      this.#isInRun = true;
      this.#textOfRun = key;
    }
    return (this.#lastGroup = group);
  }

  set(key: unknown, group: number): void {
    if (!isSmall(key)) {
      this.#byKey.set(key, group);
      return;
    }
    if (key >= this.#bySmallKey.length) {
      const grown = new Int32Array(2 * key + 1);
      grown.set(this.#bySmallKey);
      this.#bySmallKey = grown;
    }
    this.#bySmallKey[key] = group + 1;
  }
}
