const SMALLEST_CAPACITY = 4;
// A ring this small is not worth shrinking, so a short queue never allocates again.
const KEPT_CAPACITY = 256;

/**
 * A circular buffer whose capacity is a power of two. It trusts its arguments, and is sealed for
 * the reason given at `Ledger`.
 */
export class Ring<T> {
  slots = emptySlots<T>(SMALLEST_CAPACITY);
  size = 0;
  private head = 0;
  private mask = SMALLEST_CAPACITY - 1;
  private shrinksBelow = 0;

  constructor() {
    Object.seal(this);
  }

  slotOf(index: number): number {
    return (this.head + index) & this.mask;
  }

  addFirst(value: T): void {
    if (this.size > this.mask) this.resize(this.size + 1);
    this.head = this.slotOf(-1);
    this.slots[this.head] = value;
    this.size++;
  }

  addLast(value: T): void {
    if (this.size > this.mask) this.resize(this.size + 1);
    this.slots[this.slotOf(this.size++)] = value;
  }

  dropFirst(): void {
    this.slots[this.head] = undefined;
    this.head = this.slotOf(1);
    if (--this.size < this.shrinksBelow) this.shrink();
  }

  dropLast(): void {
    this.slots[this.slotOf(--this.size)] = undefined;
    if (this.size < this.shrinksBelow) this.shrink();
  }

  /** Replaces `count` values from `index` on, and moves the shorter side to make them fit. */
  splice(index: number, count: number, values: readonly T[]): void {
    const growth = values.length - count;
    const size = this.size + growth;
    if (size > this.slots.length) this.resize(size);
    const following = this.size - index - count;
    if (index < following) {
      this.move(0, index, -growth);
      this.erase(0, -growth);
      this.head = this.slotOf(-growth);
    } else {
      this.move(index + count, following, growth);
      this.erase(size, this.size);
    }
    this.size = size;
    for (const value of values) this.slots[this.slotOf(index++)] = value;
    if (size < this.shrinksBelow) this.shrink();
  }

  private move(start: number, count: number, distance: number): void {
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

  private shrink(): void {
    this.resize(Math.max(2 * this.size, KEPT_CAPACITY));
  }

  private resize(room: number): void {
    let capacity = SMALLEST_CAPACITY;
    while (capacity < room) capacity *= 2;
    const slots = emptySlots<T>(capacity);
    for (let index = 0; index < this.size; index++) slots[index] = this.slots[this.slotOf(index)];
    this.slots = slots;
    this.head = 0;
    this.mask = capacity - 1;
    this.shrinksBelow = capacity > KEPT_CAPACITY ? capacity >> 3 : 0;
  }
}

// Filled, all rings have the same kind of array whatever they hold, and share their compiled code.
function emptySlots<T>(capacity: number): (T | undefined)[] {
  return new Array<T | undefined>(capacity).fill(undefined);
}
