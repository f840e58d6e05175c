import { isList, KeyMap } from '#internal/order';
import { ShortKeys } from './short-keys.js';

/** Statuses, hours, years and ports are among these. */
const isSmall = (key: unknown): key is number => typeof key === 'number' && (key & 0xffff) === key;

/**
 * Numbers keys in the order in which they are added. A look-up in a `KeyMap` takes longer than all else
 * that is done with a row, so the commonest kinds of key are spared it.
 */
export class GroupIndex {
  readonly #byKey: KeyMap<number>;
  /** For each small integer, one more than its group's number. */
  #bySmallKey = new Int32Array(0);
  #shortKeys: ShortKeys | undefined = new ShortKeys((key) => this.#lookUp(key));
  #size = 0;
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
    const shortKeys = this.#shortKeys;
    if (shortKeys !== undefined) {
      if (typeof key === 'string') return shortKeys.groupOfText(key);
      if (isList(key)) return shortKeys.groupOfList(key);
    }
    return this.#lookUp(key);
  }

  #lookUp(key: unknown): number {
    const group = this.#byKey.get(key) ?? -1;
    if (group === this.#lastGroup && group >= 0 && typeof key === 'string') {
      this.#isInRun = true;
      this.#textOfRun = key;
    }
    return (this.#lastGroup = group);
  }

  /** Takes a new key, which nobody will change. */
  add(key: unknown): void {
    const group = this.#size++;
    if (this.#shortKeys?.add(key) === false) this.#shortKeys = undefined;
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
