import {
  checkFunction,
  checkNumber,
  checkOptionalBoolean,
  checkOptionalFunction,
  checkOptions,
} from '#internal/arguments';
import { AbstractIndexedSource } from '../bases/abstract-indexed-source.js';
import { showValues } from '../bases/deep-equality.js';
import { equalsOf } from '../bases/equality.js';
import { lockDown } from '../bases/lock-down.js';
import type { LiveFeed } from '../changes/feed.js';
import { checkIndex } from '../failures/checks.js';
import type { SourceOptions } from '../interfaces/callbacks.js';
import type { LiveGroups, LiveOrder, LiveSource, LiveValue } from '../interfaces/live.js';
import { liveFeedOf, valueFeedOf } from './feeds.js';
import { LiveNumber } from './live-number.js';
import type { Stage } from './rows/stage.js';
import { Filter } from './steps/filter.js';
import { Grouping } from './steps/grouping.js';
import { Mapping } from './steps/map.js';
import { Sorted } from './steps/sorted.js';
import { Sum } from './steps/sum.js';
import { Window } from './steps/window.js';

/** The face of a stage. */
export class LiveView<T> extends AbstractIndexedSource<T> implements LiveSource<T> {
  readonly #stage: Stage<T>;
  /** Lets Vue see a read, if the source was given as a proxy. */
  readonly #track: () => void;

  constructor(stage: Stage<T>, track: () => void, equals?: SourceOptions<T>['equals']) {
    super({ equals });
    this.#stage = stage;
    this.#track = track;
    showValues(this);
    lockDown(this);
  }

  get size(): number {
    return this.#read().size();
  }

  filter<S extends T>(predicate: (value: T) => value is S): LiveSource<S>;
  filter(predicate: (value: T) => unknown): LiveSource<T>;
  filter(predicate: (value: T) => unknown): LiveSource<T> {
    checkFunction('filter', 'predicate', predicate);
    return this.#alike(new Filter(this.#stage, predicate));
  }

  map<R>(converter: (value: T) => R): LiveSource<R> {
    checkFunction('map', 'converter', converter);
    return new LiveView(new Mapping(this.#stage, converter), this.#track);
  }

  sorted<K = T>(order: LiveOrder<T, K> = {}): LiveSource<T> {
    checkOptions('sorted', order, ['key', 'compare', 'reverse']);
    checkOptionalFunction('sorted', 'key', order.key);
    checkOptionalFunction('sorted', 'compare', order.compare);
    checkOptionalBoolean('sorted', 'reverse', order.reverse);
    return this.#alike(new Sorted(this.#stage, order));
  }

  slice(start: number, stop = Infinity): LiveSource<T> {
    const isBound = (bound: number) => Math.trunc(bound) === bound;
    checkNumber('slice', 'start', start, 'an integer', isBound);
    checkNumber('slice', 'stop', stop, 'an integer', isBound);
    return this.#alike(new Window(this.#stage, start, stop));
  }

  groupBy<K>(key: (value: T) => K): LiveGroups<T, K> {
    checkFunction('groupBy', 'key', key);
    const grouping = new Grouping(this.#stage, key);
    const keys = new LiveView(grouping, this.#track);
    return Object.freeze({ get: (key: K) => this.#alike(grouping.viewOf(key)), keys: () => keys });
  }

  count(): LiveValue<number> {
    const stage = this.#stage;
    return this.#number(() => stage.size());
  }

  sum(amount: (value: T) => number): LiveValue<number> {
    checkFunction('sum', 'amount', amount);
    const sum = new Sum(this.#stage, amount);
    return this.#number(() => sum.total());
  }

  override toArray(): T[] {
    return this.#read().values();
  }

  protected valueAt(index: number): T {
    // A cast can call this with any key.
    checkIndex('get', index, this.size);
    return this.#stage.valueAt(index);
  }

  protected override get modificationCount(): number {
    return this.#read().modificationCount();
  }

  protected $feed(): LiveFeed<T> {
    return liveFeedOf(this.#stage);
  }

  #read(): Stage<T> {
    this.#track();
    return this.#stage;
  }

  /** A view of some of its values, which thus compares as it does. */
  #alike(stage: Stage<T>): LiveSource<T> {
    return new LiveView(stage, this.#track, equalsOf(this));
  }

  #number(read: () => number): LiveValue<number> {
    return new LiveNumber(valueFeedOf(this.#stage, read), this.#track);
  }
}
