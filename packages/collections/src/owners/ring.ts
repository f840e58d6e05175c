const SMALLEST_CAPACITY = 4;
// A ring this small is not worth shrinking, so a short queue never allocates again.
const KEPT_CAPACITY = 256;

/**
 * A circular buffer whose capacity is a power of two. It trusts its arguments, and is sealed to
 * hide it from Vue.
 *
 * `head` and `tail` run on past the capacity, as 32-bit integers that may overflow. So a step of a
 * queue writes one of them, and both the size and the modification count follow from that.
 */
export class Ring<T> {
  slots = emptySlots<T>(SMALLEST_CAPACITY);
  private head = 0;
  private tail = 0;
  /** How far `head` and `tail` have moved backwards in all. */
  private retreat = 0;
  private mask = SMALLEST_CAPACITY - 1;
  private shrinksBelow = 0;

  constructor() {
    Object.seal(this);
  }

  get size(): number {
    return (this.tail - this.head) | 0;
  }

  /** The distance that the two ends have covered, in either direction. */
  get modificationCount(): number {
    return (this.head + this.tail + 2 * this.retreat) | 0;
  }

  slotOf(index: number): number {
    return (this.head + index) & this.mask;
  }

  /**
   * Whether `dropFirst` and `dropLast` may be called; if not, `splice` must do their work. This one
   * comparison tells that the ring is not empty and need not shrink.
   */
  get canDrop(): boolean {
    return this.size > this.shrinksBelow;
  }

  addFirst(value: T): void {
    if (this.size > this.mask) this.resize(this.size + 1);
    this.moveHead(-1);
    this.slots[this.head & this.mask] = value;
  }

  addLast(value: T): void {
    if (this.size > this.mask) this.resize(this.size + 1);
    const { tail } = this;
    this.slots[tail & this.mask] = value;
    this.tail = (tail + 1) | 0;
  }

  dropFirst(): void {
    const { head } = this;
    this.slots[head & this.mask] = undefined;
    this.head = (head + 1) | 0;
  }

  dropLast(): void {
    this.moveTail(-1);
    this.slots[this.tail & this.mask] = undefined;
  }

  /** Replaces `count` values from `index` on, and shifts the shorter side to make them fit. */
  splice(index: number, count: number, values: readonly T[]): void {
    const { size } = this;
    const growth = values.length - count;
    if (size + growth > this.slots.length) this.resize(size + growth);
    const following = size - index - count;
    if (index < following) {
      this.shift(0, index, -growth);
      this.erase(0, -growth);
      this.moveHead(-growth);
    } else {
      this.shift(index + count, following, growth);
      this.erase(size + growth, size);
      this.moveTail(growth);
    }
    for (let at = 0; at < values.length; at++) this.slots[this.slotOf(index + at)] = values[at];
    if (this.size < this.shrinksBelow) this.resize(Math.max(2 * this.size, KEPT_CAPACITY));
  }

  private moveHead(distance: number): void {
    this.head = (this.head + distance) | 0;
    if (distance < 0) this.retreat = (this.retreat - distance) | 0;
  }

  private moveTail(distance: number): void {
    this.tail = (this.tail + distance) | 0;
    if (distance < 0) this.retreat = (this.retreat - distance) | 0;
  }

  private shift(start: number, count: number, distance: number): void {
    if (distance === 0) return;
    const { slots } = this;
    // Starts at the end that moves into free slots.
    const step = distance > 0 ? -1 : 1;
    for (let index = distance > 0 ? start + count - 1 : start; count-- > 0; index += step) {
      slots[this.slotOf(index + distance)] = slots[this.slotOf(index)];
    }
  }

  private erase(start: number, end: number): void {
    for (let index = start; index < end; index++) this.slots[this.slotOf(index)] = undefined;
  }

  private resize(room: number): void {
    let capacity = SMALLEST_CAPACITY;
    while (capacity < room) capacity *= 2;
    const slots = emptySlots<T>(capacity);
    const { head, size } = this;
    const mask = capacity - 1;
    for (let index = 0; index < size; index++) {
      slots[(head + index) & mask] = this.slots[this.slotOf(index)];
    }
    this.slots = slots;
    this.mask = mask;
    this.shrinksBelow = capacity > KEPT_CAPACITY ? capacity >> 3 : 0;
  }
}

// Filled, all rings have the same kind of array whatever they hold, and share their compiled code.
function emptySlots<T>(capacity: number): (T | undefined)[] {
  return new Array<T | undefined>(capacity).fill(undefined);
}
