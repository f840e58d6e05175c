import type { IteratorSource } from '@x/iterators';
import { defineHidden, showValues } from '../bases/deep-equality.js';
import { dependOn } from '../changes/vue.js';
import type { OwnerOptionsWithSchemas } from '../interfaces/callbacks.js';
import { AbstractStack } from './abstract-stack.js';
import { initialPushes, stackFrom } from './initial-values.js';
import { Ring } from './ring.js';

/**
 * A stack in one array, which is compact and reads any index in O(1). It pushes the values in
 * order, so the last is on top.
 *
 * @throws whatever `validate` or `invariant` throws for the values.
 *
 * @example
 * ```ts
 * const stack = new ArrayStack([1, 2]).push(3);
 * stack.pop(); // => 3
 * stack.toArray(); // => [2, 1]
 * ```
 */
export class ArrayStack<in out T> extends AbstractStack<T> {
  declare private readonly $ring: Ring<T>;

  constructor(values: Iterable<T> = [], options?: OwnerOptionsWithSchemas<T>) {
    super(options);
    defineHidden(this, '$ring', new Ring());
    showValues(this);
    this.$ring.splice(0, 0, initialPushes(new.target.name, this.$ledger, values));
  }

  /**
   * Makes a stack whose `toArray()` is the values, so the first is on top, in O(n). It restores what
   * `JSON.stringify` wrote, and copies a stack. A subclass's constructor must take the same arguments.
   *
   * @throws as the constructor does.
   *
   * @example
   * ```ts
   * const saved = JSON.stringify(new ArrayStack(['open', 'type']));
   * ArrayStack.from<string>(JSON.parse(saved)).pop(); // => 'type'
   * ```
   */
  static from<T>(values: Iterable<T>, options?: OwnerOptionsWithSchemas<T>): ArrayStack<T> {
    return stackFrom(this<T>, values, options);
  }

  get size(): number {
    dependOn(this.$changeSignal);
    return this.$ring.size;
  }

  protected *iterate(): IteratorSource<T> {
    for (let index = 0; index < this.$ring.size; index++) yield this.valueAt(index);
  }

  protected override valueAt(index: number): T {
    return this.$observedSlots[this.$ring.slotOf(this.$ring.size - 1 - index)] as T;
  }

  protected spliceTop(count: number, values: readonly T[]): void {
    this.$ring.splice(this.$ring.size - count, count, values);
  }

  /** Vue wraps what a getter returns, so the values that are read through this one are reactive. */
  private get $observedSlots(): readonly (T | undefined)[] {
    return this.$ring.slots;
  }
}
