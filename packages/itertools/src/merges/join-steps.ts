import { checkFunction, checkOneOf, checkOptions } from '#internal/arguments';
import { isWait, WAIT, type AsyncSource, type Awaitable } from '#internal/async';
import { DONE } from '#internal/sync';
import { ORDER_OPTIONS, Ordering, type Entry } from '../order/ordering.js';
import { SortedReader } from '../order/sorted-reader.js';
import { openBoth } from '../runtime/arguments.js';
import { keyCallback } from '../runtime/callbacks.js';
import { type Host, type Pulled } from '../runtime/host.js';

/** One row of `joinSorted`: a key that both inputs have, or only one of them. */
export type JoinRow<L, R, K> =
  | { kind: 'both'; key: K; left: L; right: R }
  | { kind: 'left'; key: K; left: L }
  | { kind: 'right'; key: K; right: R };

/** How `joinSorted` gets keys: by one function for both inputs, or by one for each. */
export type JoinKeys<L, R, K> =
  | { readonly key: (value: L | R) => K; readonly leftKey?: never; readonly rightKey?: never }
  | { readonly leftKey: (value: L) => K; readonly rightKey: (value: R) => K; readonly key?: never };

/** How `joinSorted` compares and matches keys. */
export interface JoinRules<K, Comparison = number> {
  /** Compares two keys, as for `Array.prototype.sort`. The default is `naturalOrder`. */
  readonly compare?: ((a: K, b: K) => Comparison) | undefined;
  /** Says that both inputs have the greatest key first. */
  readonly reverse?: boolean | undefined;
  /** Whether equal keys pair off one to one, the default, or each meets each as in SQL. */
  readonly duplicates?: 'pair' | 'cross' | undefined;
}

/** The options of `joinSorted`. */
export type JoinOptions<L, R, K> = JoinKeys<L, R, K> & JoinRules<K>;

/** The options of the async `joinSorted`, whose callbacks may return promises. */
export type AsyncJoinOptions<L, R, K> = JoinKeys<L, R, Awaitable<K>> &
  JoinRules<K, Awaitable<number>>;

export function joinSortedStep<L, R, K>(
  host: Host,
  left: AsyncSource<L>,
  right: AsyncSource<R>,
  options: AsyncJoinOptions<L, R, K> | undefined,
): () => Pulled<JoinRow<L, R, K>> {
  const { caller } = host;
  const [leftInput, rightInput] = openBoth(host, left, right);
  checkOptions(caller, options, [...ORDER_OPTIONS, 'leftKey', 'rightKey', 'duplicates']);
  const { key, leftKey, rightKey, duplicates = 'pair' } = options ?? {};
  checkKeys(caller, key, leftKey, rightKey);
  checkOneOf(caller, 'duplicates', duplicates, ['pair', 'cross']);
  const ordering = new Ordering<K>(host, options ?? {});
  const join = new Join(
    new SortedReader('left', leftInput, keyCallback<L, K>(host, leftKey ?? key), ordering),
    new SortedReader('right', rightInput, keyCallback<R, K>(host, rightKey ?? key), ordering),
    ordering,
    duplicates === 'cross',
  );
  return () => join.step();
}

function checkKeys(caller: string, key: unknown, leftKey: unknown, rightKey: unknown): void {
  if (leftKey === undefined && rightKey === undefined) {
    checkFunction(caller, 'key', key);
    return;
  }
  if (key !== undefined) throw new TypeError(`${caller}: give either key, or leftKey and rightKey`);
  checkFunction(caller, 'leftKey', leftKey);
  checkFunction(caller, 'rightKey', rightKey);
}

/** A left entry on its way along the right values that have its key. */
interface Crossing<L, R, K> {
  left: Entry<L, K>;
  readonly run: R[];
  met: number;
}

class Join<L, R, K> {
  readonly #left: SortedReader<L, K>;
  readonly #right: SortedReader<R, K>;
  readonly #ordering: Ordering<K>;
  readonly #crosses: boolean;
  #crossing: Crossing<L, R, K> | undefined;

  constructor(
    left: SortedReader<L, K>,
    right: SortedReader<R, K>,
    ordering: Ordering<K>,
    crosses: boolean,
  ) {
    this.#left = left;
    this.#right = right;
    this.#ordering = ordering;
    this.#crosses = crosses;
  }

  step(): Pulled<JoinRow<L, R, K>> {
    if (this.#crossing !== undefined) return this.#cross(this.#crossing);
    const left = this.#left.peek();
    if (left === WAIT) return WAIT;
    const right = this.#right.peek();
    if (right === WAIT) return WAIT;
    if (left === DONE) return right === DONE ? DONE : this.#rightOnly(right);
    if (right === DONE) return this.#leftOnly(left);
    const order = this.#ordering.compare(left.rank, right.rank);
    if (isWait(order)) return WAIT;
    if (order !== 0) return order < 0 ? this.#leftOnly(left) : this.#rightOnly(right);
    this.#left.advance();
    this.#right.advance();
    if (this.#crosses) this.#crossing = { left, run: [right.value], met: 1 };
    return both(left, right.value);
  }

  #leftOnly({ key, value }: Entry<L, K>): JoinRow<L, R, K> {
    this.#left.advance();
    return { kind: 'left', key, left: value };
  }

  #rightOnly({ key, value }: Entry<R, K>): JoinRow<L, R, K> {
    this.#right.advance();
    return { kind: 'right', key, right: value };
  }

  /** The run grows while the first left entry meets it, and is replayed for the others. */
  #cross(crossing: Crossing<L, R, K>): Pulled<JoinRow<L, R, K>> {
    const { run } = crossing;
    if (crossing.met === run.length) {
      const right = takeRepeat(this.#right);
      if (right === WAIT) return WAIT;
      if (right !== undefined) run.push(right.value);
    }
    if (crossing.met === run.length) {
      const left = takeRepeat(this.#left);
      if (left === WAIT) return WAIT;
      if (left === undefined) {
        this.#crossing = undefined;
        return this.step();
      }
      crossing.left = left;
      crossing.met = 0;
    }
    return both(crossing.left, run[crossing.met++] as R);
  }
}

function both<L, R, K>({ key, value }: Entry<L, K>, right: R): JoinRow<L, R, K> {
  return { kind: 'both', key, left: value, right };
}

/** Takes the next entry if it has the same key as the last. */
function takeRepeat<T, K>(reader: SortedReader<T, K>): Entry<T, K> | typeof WAIT | undefined {
  const entry = reader.peek();
  if (entry === WAIT) return WAIT;
  if (entry === DONE || !reader.repeats) return undefined;
  reader.advance();
  return entry;
}
