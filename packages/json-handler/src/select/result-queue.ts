const enum Chore {
  /** Puts the next value that is built under a key. */
  Take,
  /** Puts the same value under another. */
  Share,
  Clear,
  /** The result is complete. */
  Release,
}

type Slots = Record<string, unknown>;

/**
 * Results that wait for their values. Those are built in batches, some time after they were found,
 * so what is to be done with each is written down in order.
 */
export class ResultQueue {
  #ready: unknown[] = [];
  readonly #chores: Chore[] = [];
  readonly #targets: (Slots | undefined)[] = [];
  readonly #keys: string[] = [];
  #count = 0;
  #done = 0;
  #isValueTaken = false;

  /** The next `put` is about another value than the last. */
  beginValue(): void {
    this.#isValueTaken = false;
  }

  /** Gives the value that has begun to `target`, once it is built. */
  put(target: object, key: string): void {
    this.#add(this.#isValueTaken ? Chore.Share : Chore.Take, target, key);
    this.#isValueTaken = true;
  }

  /** Passes over the value that has begun, unless someone has asked for it. */
  endValue(): void {
    if (!this.#isValueTaken) this.put({}, 'unwanted');
  }

  clear(target: object, key: string): void {
    this.#add(Chore.Clear, target, key);
  }

  release(result: object): void {
    this.#add(Chore.Release, result, '');
  }

  /** Takes values that are results as they stand. */
  addResults(values: unknown[]): void {
    if (this.#ready.length === 0) this.#ready = values;
    else if (values.length > this.#ready.length) this.#ready = this.#ready.concat(values);
    else for (const value of values) this.#ready.push(value);
  }

  /** Takes the next values, and does all chores up to the first that needs a later one. */
  addValues(values: readonly unknown[]): void {
    let taken = 0;
    let done = this.#done;
    for (; done < this.#count; done++) {
      const chore = this.#chores[done];
      if (chore === Chore.Take && taken++ === values.length) break;
      const target = this.#targets[done] as Slots;
      this.#targets[done] = undefined;
      if (chore === Chore.Release) this.#ready.push(target);
      else
        target[this.#keys[done] as string] = chore === Chore.Clear ? undefined : values[taken - 1];
    }
    if (done === this.#count) this.#count = done = 0;
    this.#done = done;
  }

  /** The results that are complete. */
  take(): unknown[] {
    if (this.#count > 0) this.addValues([]);
    const ready = this.#ready;
    this.#ready = [];
    return ready;
  }

  #add(chore: Chore, target: object, key: string): void {
    const index = this.#count++;
    this.#chores[index] = chore;
    this.#targets[index] = target as Slots;
    this.#keys[index] = key;
  }
}
