import { checkMethods } from '#internal/arguments';
import { AbstractSink } from '../bases/abstract-sink.js';
import { lockDownSink } from '../bases/sink-binding.js';
import { checkValues } from '../failures/checks.js';
import type { Sequence } from '../interfaces/sequence.js';
import type { Stack } from '../interfaces/stack.js';

/**
 * A write-only view that appends to a sequence. `addAll` adds all the values or none.
 *
 * @example
 * ```ts
 * const sequence = new ListSequence([1]);
 * new SequenceSink(sequence).addAll([2, 3]);
 * sequence.toArray(); // => [1, 2, 3]
 * ```
 */
export class SequenceSink<in T> extends AbstractSink<T> {
  /** @internal */
  protected static override readonly $isView = true;
  readonly #sequence: { append(value: T): unknown; appendAll(values: Iterable<T>): unknown };

  constructor(sequence: Sequence<T>) {
    super();
    checkMethods('SequenceSink', 'sequence', sequence, ['append', 'appendAll']);
    this.#sequence = sequence;
    lockDownSink(this);
  }

  add(value: T): this {
    this.#sequence.append(value);
    return this;
  }

  /** Appends all the values or none. */
  override addAll(values: Iterable<T>): this {
    checkValues('addAll', values);
    this.#sequence.appendAll(values);
    return this;
  }
}

/**
 * A write-only view that pushes onto a stack. `addAll` adds all the values or none.
 *
 * @example
 * ```ts
 * const stack = new ArrayStack([1]);
 * new StackSink(stack).addAll([2, 3]);
 * stack.toArray(); // => [3, 2, 1]
 * ```
 */
export class StackSink<in T> extends AbstractSink<T> {
  /** @internal */
  protected static override readonly $isView = true;
  readonly #stack: { push(value: T): unknown; pushAll(values: Iterable<T>): unknown };

  constructor(stack: Stack<T>) {
    super();
    checkMethods('StackSink', 'stack', stack, ['push', 'pushAll']);
    this.#stack = stack;
    lockDownSink(this);
  }

  add(value: T): this {
    this.#stack.push(value);
    return this;
  }

  /** Pushes all the values or none. */
  override addAll(values: Iterable<T>): this {
    checkValues('addAll', values);
    this.#stack.pushAll(values);
    return this;
  }
}
