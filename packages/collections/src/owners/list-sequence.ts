import { defineHidden, showValues } from '../bases/deep-equality.js';
import { dependOn } from '../changes/vue.js';
import { checkNotEmpty } from '../failures/checks.js';
import type { OwnerOptionsWithSchemas } from '../interfaces/callbacks.js';
import { AbstractSequence } from './abstract-sequence.js';
import { initialValues } from './initial-values.js';
import { Ring } from './ring.js';

/**
 * A sequence that owns a copy of the values, and is O(1) at both ends and by index.
 *
 * @throws whatever `validate` or `invariant` throws for the values.
 *
 * @example
 * ```ts
 * const queue = new ListSequence(['b']).append('c').prepend('a');
 * queue.removeFirst(); // => 'a'
 * queue.toArray(); // => ['b', 'c']
 * ```
 */
export class ListSequence<in out T> extends AbstractSequence<T> {
  declare private readonly $ring: Ring<T>;

  constructor(values: Iterable<T> = [], options?: OwnerOptionsWithSchemas<T>) {
    super(options);
    defineHidden(this, '$ring', new Ring());
    showValues(this);
    this.$ring.splice(0, 0, initialValues(new.target.name, this.$ledger, values));
  }

  get size(): number {
    dependOn(this.$changeSignal);
    return this.$ring.size;
  }

  // The four methods of a queue do as the inherited ones, without the generality of a splice.

  override prepend(value: T): this {
    this.$ledger.admit('prepend', value);
    if (this.$ledger.isFollowed) return this.$spliceEnd('prepend', 0, 0, [value]);
    this.$ring.addFirst(value);
    this.$changeSignal = true;
    return this;
  }

  override append(value: T): this {
    this.$ledger.admit('append', value);
    if (this.$ledger.isFollowed) return this.$spliceEnd('append', this.$ring.size, 0, [value]);
    this.$ring.addLast(value);
    this.$changeSignal = true;
    return this;
  }

  override removeFirst(): T {
    if (!this.$ring.canDrop || this.$ledger.isFollowed) return this.$removeEnd('removeFirst', 0);
    const value = this.valueAt(0);
    this.$ring.dropFirst();
    this.$changeSignal = true;
    return value;
  }

  override removeLast(): T {
    if (!this.$ring.canDrop || this.$ledger.isFollowed)
      return this.$removeEnd('removeLast', this.$ring.size - 1);
    const value = this.valueAt(this.$ring.size - 1);
    this.$ring.dropLast();
    this.$changeSignal = true;
    return value;
  }

  protected valueAt(index: number): T {
    return this.$observedSlots[this.$ring.slotOf(index)] as T;
  }

  /** Makes every change but those of `append`, `prepend`, `removeFirst` and `removeLast`. */
  protected splice(index: number, count: number, values: readonly T[]): void {
    this.$ring.splice(index, count, values);
  }

  /** Changes with every call that adds, removes or moves values. */
  protected override get modificationCount(): number {
    dependOn(this.$changeSignal);
    return (this.$ring.modificationCount + this.$ledger.modificationCount) | 0;
  }

  /** @internal */
  protected override get $storedSize(): number {
    return this.$ring.size;
  }

  /** @internal */
  protected override $storedAt(index: number): T {
    return this.$ring.slots[this.$ring.slotOf(index)] as T;
  }

  private $removeEnd(caller: string, index: number): T {
    checkNotEmpty(caller, this.$ring.size);
    const value = this.valueAt(index);
    this.$spliceEnd(caller, index, 1, []);
    return value;
  }

  /** A step of a queue that shrinks the ring, or that is followed. */
  private $spliceEnd(caller: string, index: number, count: number, values: readonly T[]): this {
    this.$ledger.splice(this, caller, { index, count, values }, () => {
      this.$ring.splice(index, count, values);
    });
    return this;
  }

  /** Vue wraps what a getter returns, so the values that are read through this one are reactive. */
  private get $observedSlots(): readonly (T | undefined)[] {
    return this.$ring.slots;
  }
}
