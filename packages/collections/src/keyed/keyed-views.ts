import type { IteratorSource } from '@x/iterators';
import { AbstractSink } from '../bases/abstract-sink.js';
import { AbstractSource } from '../bases/abstract-source.js';
import { showValues } from '../bases/deep-equality.js';
import { inheritEquals } from '../bases/equality.js';
import { lockDown } from '../bases/lock-down.js';
import { lockDownSink } from '../bases/sink-binding.js';
import { feedOf } from '../changes/feed.js';
import type { KeyedSource } from '../interfaces/keyed.js';
import type { Sink } from '../interfaces/sink.js';
import type { Source } from '../interfaces/source.js';
import { modificationCountOf } from '../views/backing.js';

/** What a view needs of a keyed collection's values, or of its keys. */
type Backing<T> = Pick<Source<T>, 'size' | 'contains' | typeof Symbol.iterator>;

/** A read-only view whose backing finds a value in O(1). */
export class LookupSource<out T> extends AbstractSource<T> {
  readonly #backing: Backing<T>;

  constructor(backing: Backing<T>) {
    super();
    this.#backing = backing;
    inheritEquals(this, backing);
    showValues(this);
    lockDown(this);
  }

  get size(): number {
    return this.#backing.size;
  }

  override contains(value: T): boolean {
    return this.#backing.contains(value);
  }

  protected iterate(): IteratorSource<T> {
    return this.#backing[Symbol.iterator]();
  }

  protected override get modificationCount(): number {
    return modificationCountOf(this.#backing);
  }

  protected $feed(): unknown {
    return feedOf(this.#backing);
  }
}

export class KeyedView<out T, K, U> extends LookupSource<T> implements KeyedSource<T, K, U> {
  readonly #owner: KeyedSource<T, K, U>;

  constructor(owner: KeyedSource<T, K, U>) {
    super(owner);
    this.#owner = owner;
  }

  get(key: K): T | undefined {
    return this.#owner.get(key);
  }

  has(key: K): boolean {
    return this.#owner.has(key);
  }

  getBy<N extends keyof U & string>(name: N, key: U[N]): T | undefined {
    return this.#owner.getBy(name, key);
  }

  keys(): Source<K> {
    return this.#owner.keys();
  }
}

export class KeyedSink<in T> extends AbstractSink<T> {
  protected static override readonly $isView = true;
  readonly #owner: Sink<T>;

  constructor(owner: Sink<T>) {
    super();
    this.#owner = owner;
    lockDownSink(this);
  }

  add(value: T): this {
    this.#owner.add(value);
    return this;
  }

  override addAll(values: Iterable<T>): this {
    this.#owner.addAll(values);
    return this;
  }
}
