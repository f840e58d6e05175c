import type { IteratorSource } from '@x/iterators';
import { defineHidden, showValues } from '../bases/deep-equality.js';
import { dependOn } from '../changes/vue.js';
import type { OwnerOptionsWithSchemas } from '../interfaces/callbacks.js';
import { AbstractStack } from './abstract-stack.js';
import { initialPushes, stackFrom } from './initial-values.js';

// A tuple, because Vue would unwrap a value that is a ref if it were a named property.
type StackLink<T> = readonly [value: T, below: StackLink<T> | undefined];

/** Sealed, to hide it from Vue. */
class Chain<T> {
  top: StackLink<T> | undefined = undefined;
  size = 0;

  constructor() {
    Object.seal(this);
  }

  spliceTop(count: number, values: readonly T[]): void {
    let { top } = this;
    for (let dropped = 0; dropped < count; dropped++) top = top?.[1];
    // With `for…of`, `push` and `pop` would be too large to be inlined whole.
    for (let index = 0; index < values.length; index++) top = [values[index] as T, top];
    this.top = top;
    this.size += values.length - count;
  }
}

/**
 * A stack of linked values, which never copies to grow; `get(index)` is O(index). It pushes the
 * values in order, so the last is on top.
 *
 * @throws whatever `validate` or `invariant` throws for the values.
 *
 * @example
 * ```ts
 * const undo = new LinkedStack(['type', 'paste', 'bold']);
 * undo.popAll(2).toArray(); // => ['bold', 'paste']
 * ```
 */
export class LinkedStack<in out T> extends AbstractStack<T> {
  declare private readonly $chain: Chain<T>;

  constructor(values: Iterable<T> = [], options?: OwnerOptionsWithSchemas<T>) {
    super(options);
    defineHidden(this, '$chain', new Chain());
    showValues(this);
    this.$chain.spliceTop(0, initialPushes(new.target.name, this.$ledger, values));
  }

  /**
   * Makes a stack whose `toArray()` is the values, so the first is on top, in O(n). It restores what
   * `JSON.stringify` wrote, and copies a stack. A subclass's constructor must take the same arguments.
   *
   * @throws as the constructor does.
   *
   * @example
   * ```ts
   * const saved = JSON.stringify(new LinkedStack(['open', 'type']));
   * LinkedStack.from<string>(JSON.parse(saved)).pop(); // => 'type'
   * ```
   */
  static from<T>(values: Iterable<T>, options?: OwnerOptionsWithSchemas<T>): LinkedStack<T> {
    return stackFrom(this<T>, values, options);
  }

  get size(): number {
    dependOn(this.$changeSignal);
    return this.$chain.size;
  }

  protected *iterate(): IteratorSource<T> {
    for (let link = this.$observedTop; link !== undefined; link = link[1]) yield link[0];
  }

  protected override valueAt(index: number): T {
    let link = this.$observedTop;
    for (let depth = 0; depth < index; depth++) link = link?.[1];
    return link?.[0] as T;
  }

  protected spliceTop(count: number, values: readonly T[]): void {
    this.$chain.spliceTop(count, values);
  }

  /** Vue wraps what a getter returns, so the values that are read through this one are reactive. */
  private get $observedTop(): StackLink<T> | undefined {
    return this.$chain.top;
  }
}
