import { compareNaturally, snapshot } from '#internal/order';
import { checkSynchronous } from '../../failures/checks.js';
import type { LiveOrder } from '../../interfaces/live.js';
import { orderOf } from '../../owners/rearranging.js';
import { RowList, type Row } from '../rows/row-list.js';
import type { Stage } from '../rows/stage.js';
import { RowStep } from './step.js';

export class Sorted<T, K> extends RowStep<T, T, K> {
  private readonly custom: LiveOrder<T, K>['compare'];
  private readonly sign: 1 | -1;
  private readonly hasKey: boolean;

  constructor(upstream: Stage<T>, { key, compare, reverse }: LiveOrder<T, K>) {
    super(upstream, key ?? ((value) => value as unknown as K));
    this.custom = compare;
    this.sign = reverse ? -1 : 1;
    this.hasKey = key !== undefined;
    // Keys that cannot be compared must fail here, and not in whichever later stage needs the order.
    this.list = new RowList();
  }

  override compare(a: Row, b: Row): number {
    const { custom } = this;
    const order = custom
      ? orderOf('sorted', a.key as K, b.key as K, custom)
      : compareNaturally('sorted', a.key, b.key);
    return order === 0 ? super.compare(a, b) : order * this.sign;
  }

  override rankOf({ key }: Row): number {
    return typeof key === 'number' && !this.custom ? key * this.sign : NaN;
  }

  protected onResult(source: Row<T>, result: K): void {
    const key = typeof result === 'object' && this.hasKey ? this.kept(result) : result;
    const row = this.put(source, source.value);
    const earlier = row.key;
    row.key = key;
    if (row.leaf && !this.isTie(earlier as K, key)) this.displace(row);
  }

  /** A key function may reuse its array or date. A user's comparison gets the user's own keys. */
  private kept(key: K): K {
    checkSynchronous('sorted', 'key', key);
    return this.custom ? key : snapshot('sorted', key);
  }

  /** A value whose key stays keeps its place, and so does not disturb a walk. */
  private isTie(earlier: K, key: K): boolean {
    const { custom } = this;
    if (typeof key !== 'object') return earlier === key;
    try {
      return (custom ? custom(earlier, key) : compareNaturally('sorted', earlier, key)) === 0;
    } catch {
      // Placing the row will tell, if it matters.
      return false;
    }
  }
}
