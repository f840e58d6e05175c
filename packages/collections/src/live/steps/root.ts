import { indexClaimer } from '../../changes/claiming.js';
import { narrowed } from '../../changes/difference.js';
import type {
  Follower,
  KeyedChange,
  KeyedFeed,
  OwnerFeed,
  SpliceFeed,
} from '../../changes/feed.js';
import { ConcurrentModificationError } from '../../failures/errors.js';
import type { SourceChange } from '../../interfaces/changes.js';
import { Origin } from '../rows/origin.js';
import type { Row, RowList } from '../rows/row-list.js';
import { Stage } from '../rows/stage.js';
import { labelRun } from './labels.js';

/** The first stage: the owner's values, each with a number as its key, which rises along a walk. */
abstract class Root<T, C> extends Stage<T> {
  constructor(follow: Origin['follow']) {
    super(new Origin(follow));
  }

  abstract apply(change: C): void;

  compare(a: Row, b: Row): number {
    return (a.key as number) - (b.key as number);
  }

  protected catchUp(): void {
    // It hears of each change at once.
  }
}

class KeyedRoot<T> extends Root<T, KeyedChange<T>> {
  /** By the owner's slots. */
  private readonly own: (Row<T> | undefined)[] = [];

  constructor(feed: KeyedFeed<T>) {
    super(feed.follow);
    for (const entry of feed.lastEntries(Infinity)) this.apply(entry);
  }

  rankOf(row: Row): number {
    return row.key as number;
  }

  apply({ type, order, slot, value }: KeyedChange<T>): void {
    const { own } = this;
    if (type === 'insert') {
      while (own.length < slot) own.push(undefined);
      (own[slot] = this.add(value, undefined, order)).key = order;
    } else if (type === 'replace') this.setValue(own[slot] as Row<T>, value);
    else {
      this.delete(own[slot] as Row<T>);
      own[slot] = undefined;
    }
    // Otherwise the rows that wait would pile up in a view that nobody reads.
    this.settle();
  }
}

class SpliceRoot<T> extends Root<T, SourceChange<T>> {
  private readonly positions: RowList<T>;
  private nextId = 0;

  constructor(feed: SpliceFeed<T>) {
    super(feed.follow);
    this.positions = this.ordered();
    for (const value of feed.read()) this.create(value).key = this.nextId;
    this.settle();
  }

  /** A row may get another label where it stands. */
  rankOf(): number {
    return NaN;
  }

  apply(change: SourceChange<T>): void {
    const { index, removed, added } = change;
    if (removed.length === 1 && added.length === 1) {
      this.setValue(this.positions.at(index), added[0] as T);
    } else this.rearrange(narrowed(change));
  }

  /** A value that leaves one place and enters another keeps its row, and so counts as moved. */
  private rearrange(parts: readonly SourceChange<T>[]): void {
    const { positions } = this;
    let growth = 0;
    const leaving = parts.map(({ index, removed, added }) => {
      const start = index - growth;
      growth += added.length - removed.length;
      return removed.map((_, offset) => positions.at(start + offset));
    });
    const movers = moversOf(leaving, parts);
    const moved = new Set(movers.flat());
    for (const rows of leaving) for (const row of rows) positions.remove(row);

    parts.forEach(({ index, added }, part) => {
      const replaced = (leaving[part] as Row<T>[]).filter((row) => !moved.has(row)).reverse();
      added.forEach((value, offset) => {
        const mover = movers[part]?.[offset];
        const row = mover ?? replaced.pop() ?? this.create(value);
        if (mover) this.displace(mover);
        this.setValue(row, value);
        positions.insertAt(index + offset, row);
      });
      for (const row of replaced) this.delete(row);
    });
    // A run must not take its bounds from rows that still have the label of an earlier place.
    const runs = parts.filter(({ added }) => added.length > 0);
    for (const { index, added } of runs) {
      for (let at = index; at < index + added.length; at++) positions.at(at).key = undefined;
    }
    for (const { index, added } of runs) labelRun(positions, index, index + added.length);
    this.settle();
  }

  private create(value: T): Row<T> {
    return this.add(value, undefined, ++this.nextId);
  }
}

/** For each value that a part adds, the leaving row that has it, if any. */
function moversOf<T>(leaving: readonly Row<T>[][], parts: readonly SourceChange<T>[]) {
  const rows = leaving.flat();
  if (rows.length === 0 || parts.every(({ added }) => added.length === 0)) return [];
  const claim = indexClaimer(rows.map((row) => row.value));
  return parts.map(({ added }) => added.map((value) => rows[claim(value) ?? rows.length]));
}

const roots = /* @__PURE__ */ new WeakMap<object, WeakRef<Stage<unknown>>>();

/** Gives the one root of an owner. The owner holds it weakly, so it goes with the last view. */
export function rootOf<T>(feed: OwnerFeed<T>): Stage<T> {
  const known = roots.get(feed)?.deref();
  if (known) return known as Stage<T>;
  const root: Root<T, unknown> = feed.kind === 'keyed' ? new KeyedRoot(feed) : new SpliceRoot(feed);
  const reference = new WeakRef(root);
  roots.set(feed, reference);
  followWeakly(reference, root.origin);
  return root;
}

function followWeakly(reference: WeakRef<Root<unknown, unknown>>, origin: Origin): void {
  const follower: Follower<unknown> = {
    onPrepare(caller) {
      if (origin.busyCount === 0) return;
      const problem = 'a callback of a live view must not change its source';
      throw new ConcurrentModificationError(`${caller}: ${problem}`);
    },
    onApplied(change) {
      const root = reference.deref();
      origin.revision++;
      if (root) root.apply(change);
      else stop();
    },
  };
  const stop = origin.follow(follower);
}
