const BLOCK_BITS = 12;
const BLOCK_LENGTH = 4096;

type Block = number[] | Float64Array;

/** Numbers at 8 bytes each, in no order. It grows by blocks, so it never copies or holds much spare room. */
export class NumberList {
  count = 0;
  /** The last block. As a plain array, it costs a small group little. */
  #open: number[] = [];
  readonly #blocks: Block[] = [this.#open];
  /** The rank that was found last. No number before it is greater, and none after it is less. */
  #settled = -1;

  /** Takes any number but `NaN`. */
  add(value: number): void {
    this.count++;
    this.#settled = -1;
    if (this.#open.push(value) < BLOCK_LENGTH) return;
    this.#blocks.splice(-1, 1, new Float64Array(this.#open), (this.#open = []));
  }

  forEach(action: (value: number) => void): void {
    for (const block of this.#blocks) {
      for (let index = 0; index < block.length; index++) action(block[index] as number);
    }
  }

  /** The number that sorting would put at `rank`, found in linear time by Hoare's selection. */
  at(rank: number): number {
    let first = rank < this.#settled ? 0 : this.#settled + 1;
    let last = rank > this.#settled ? this.count - 1 : this.#settled - 1;
    this.#settled = rank;
    while (first < last) {
      // By chance, so that no order of the numbers is a slow one.
      const pivot = this.#get(first + Math.floor(Math.random() * (last - first + 1)));
      let left = first;
      let right = last;
      while (left <= right) {
        while (this.#get(left) < pivot) left++;
        while (this.#get(right) > pivot) right--;
        if (left <= right) this.#swap(left++, right--);
      }
      if (right < rank) first = left;
      if (rank < left) last = right;
    }
    return this.#get(rank);
  }

  #get(index: number): number {
    return (this.#blocks[index >>> BLOCK_BITS] as Block)[index & (BLOCK_LENGTH - 1)] as number;
  }

  #set(index: number, value: number): void {
    (this.#blocks[index >>> BLOCK_BITS] as Block)[index & (BLOCK_LENGTH - 1)] = value;
  }

  #swap(a: number, b: number): void {
    const value = this.#get(a);
    this.#set(a, this.#get(b));
    this.#set(b, value);
  }
}
