import { KeyMap, snapshot } from '#internal/order';
import { withoutProxy } from '../../changes/vue.js';
import { checkSynchronous } from '../../failures/checks.js';
import { RowList, type Row } from '../rows/row-list.js';
import type { Stage } from '../rows/stage.js';
import { Follows, Step } from './step.js';

const FEWEST_TO_SWEEP = 16;

/** The values with one key. Its grouping fills it, and so catches up for it. */
class Group<T, K> extends Follows<T, T> {
  readonly key: K;
  /** Its row in the grouping, while it has values. */
  keyRow: Row<K> | undefined = undefined;
  /** Whether a view of it has been made, which must go on working when the group is empty. */
  isViewed = false;
  private readonly grouping: Stage<K>;

  constructor(upstream: Stage<T>, grouping: Stage<K>, key: K) {
    super(upstream);
    this.grouping = grouping;
    this.key = key;
    this.list = new RowList();
  }

  protected catchUp(): void {
    this.grouping.refresh();
  }

  put(row: Row<T> | undefined, source: Row<T>): Row<T> {
    if (row) this.setValue(row, source.value);
    return row ?? this.add(source.value, source);
  }

  move(row: Row<T>, source: Row<T>): void {
    this.displace(row, source);
  }

  drop(row: Row<T>): void {
    this.delete(row);
  }

  /** The row of the stage before that has its first value. */
  firstSource(): Row | undefined {
    this.settle();
    return this.rowCount > 0 ? this.list?.at(0).source : undefined;
  }
}

/** Deals the values out to groups. Its own rows are the keys, each placed by its group's first value. */
export class Grouping<T, K> extends Step<T, K, K> {
  /** An empty group stays only for as long as a view of it does. */
  private readonly groups = new KeyMap<Group<T, K> | WeakRef<Group<T, K>>>('groupBy');
  private readonly emptyGroups = new Map<WeakRef<Group<T, K>>, K>();
  private sweepsAt = FEWEST_TO_SWEEP;
  /** By the slots of the stage before. The key of such a row is its group. */
  private readonly members: (Row<T> | undefined)[] = [];
  private readonly touched = new Set<Group<T, K>>();
  private placedRevision = 0;
  private nextId = 0;

  /** Runs no callback, so that it is O(1) and cannot fail for a value. */
  viewOf(key: K): Stage<T> {
    const group = this.groupOf(key);
    group.isViewed = true;
    if (group.keyRow === undefined && !this.touched.has(group)) this.release(group);
    return group;
  }

  protected onResult(source: Row<T>, key: K): void {
    const group = this.groupOf(checkSynchronous('groupBy', 'key', key));
    if (this.members[source.slot]?.key !== group) this.onLeave(source.slot);
    const row = (this.members[source.slot] = group.put(this.members[source.slot], source));
    if (row.key !== group) this.touched.add(group);
    row.key = group;
  }

  protected onMove(source: Row<T>): void {
    const row = this.members[source.slot];
    if (row) this.touch(row).move(row, source);
  }

  protected onLeave(slot: number): void {
    const row = this.members[slot];
    if (row) this.touch(row).drop(row);
    this.members[slot] = undefined;
  }

  protected onSlot(): void {
    this.members.push(undefined);
  }

  protected override catchUp(): void {
    super.catchUp();
    for (const group of this.touched) {
      this.placeKey(group, group.firstSource());
      this.touched.delete(group);
    }
    this.placedRevision = this.upstream.log.revision;
  }

  private placeKey(group: Group<T, K>, first: Row | undefined): void {
    const row = group.keyRow;
    if (first === undefined) {
      if (row) this.delete(row);
      group.keyRow = undefined;
      this.release(group);
    } else if (row === undefined) {
      group.keyRow = this.add(snapshot('groupBy', group.key), first, this.nextId++);
    } else if (row.source !== first || first.placedAt > this.placedRevision) {
      this.displace(row, first, row.id);
    }
  }

  private touch(member: Row<T>): Group<T, K> {
    const group = member.key as Group<T, K>;
    this.touched.add(group);
    return group;
  }

  /** Finds or makes a group, and holds it. */
  private groupOf(given: K): Group<T, K> {
    const key = withoutProxy(given);
    const known = this.groups.get(key);
    if (known instanceof Group) return known;
    if (known) this.emptyGroups.delete(known);
    const group = known?.deref() ?? new Group(this.upstream, this, snapshot('groupBy', key));
    this.groups.set(key, group);
    return group;
  }

  private release(group: Group<T, K>): void {
    const { groups, emptyGroups } = this;
    if (!group.isViewed) {
      groups.delete(group.key);
      return;
    }
    const reference = new WeakRef(group);
    groups.set(group.key, reference);
    if (emptyGroups.set(reference, group.key).size < this.sweepsAt) return;
    for (const [other, key] of emptyGroups) {
      if (other.deref()) continue;
      emptyGroups.delete(other);
      groups.delete(key);
    }
    this.sweepsAt = FEWEST_TO_SWEEP + 2 * emptyGroups.size;
  }
}
