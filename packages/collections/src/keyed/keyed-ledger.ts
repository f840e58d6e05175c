import { snapshot } from '#internal/order';
import type { KeyedChange, KeyedFeed } from '../changes/feed.js';
import { Ledger, type Subscription } from '../changes/ledger.js';
import { signalChange, withoutProxy } from '../changes/vue.js';
import type { OwnerOptionsWithSchemas } from '../interfaces/callbacks.js';
import { NO_SLOT, type Item, type Table } from './table.js';

/** What stood under a key and what stands there now. Swapping the two inverts it. */
interface Exchange<T> {
  readonly order: number;
  /** Where it happened, which says nothing of where the entry is later. */
  readonly slot: number;
  /** The key ahead of it in a walk, if it was removed. */
  readonly follows: unknown;
  readonly before: Item<T> | undefined;
  readonly after: Item<T> | undefined;
}

/** The ledger of a keyed collection. Its arguments have passed all checks but the invariant. */
export class KeyedLedger<T> extends Ledger<T, Exchange<T>> {
  /** Never a proxy. */
  readonly owner: object;
  private readonly table: Table<T>;
  private nextOrder = 0;
  /** How many of the recorded changes left the keys as they were. */
  private replacementCount = 0;
  private madeFeeds: { values?: KeyedFeed<T>; keys?: KeyedFeed<unknown> } = {};

  constructor(
    caller: string,
    owner: object,
    table: Table<T>,
    options?: OwnerOptionsWithSchemas<T>,
  ) {
    const access = {
      values: () => table.map((slot) => table.valueAt(slot)),
      modificationCount: () => this.modificationCount,
    };
    super(caller, access, options);
    this.owner = owner;
    this.table = table;
    Object.seal(this);
  }

  /** Fills the table of an owner that is being made. */
  load(caller: string, items: readonly Item<T>[]): void {
    for (const item of items) this.append(item);
    this.checkInvariant(caller);
  }

  /** Does as `putAll` for one item, but neither compares nor records if nobody could tell. */
  put(owner: object, caller: string, item: Item<T>): void {
    const slot = this.table.byKey.get(item.key);
    if (owner !== this.owner || this.isFollowed) {
      if (this.isNews(slot, item)) this.commitPuts(owner, caller, [item], [slot]);
      return;
    }
    if (slot === undefined) this.append(item);
    else this.table.replace(slot, item);
    this.revision++;
  }

  /** Adds or replaces items, each with a key of its own. */
  putAll(owner: object, caller: string, items: readonly Item<T>[]): void {
    const slotOf = ({ key }: Item<T>) => this.table.byKey.get(key);
    const news = items.filter((item) => this.isNews(slotOf(item), item));
    if (news.length > 0) this.commitPuts(owner, caller, news, news.map(slotOf));
  }

  remove(owner: object, caller: string, slots: readonly number[]): void {
    const { table } = this;
    if (slots.length === 0) return;
    if (this.isFollowed) {
      const outcome = () => {
        const leaving = new Set(slots);
        const staying = table.map((slot) => slot).filter((slot) => !leaving.has(slot));
        return staying.map((slot) => table.valueAt(slot));
      };
      this.commit(owner, caller, outcome, () => {
        for (const slot of slots) this.exchange(slot, undefined);
        this.shrink();
      });
      return;
    }
    for (const slot of slots) table.remove(slot);
    this.shrink();
    this.modificationCount++;
    this.revision++;
    signalChange(owner);
  }

  revert(owner: object, changes: readonly Exchange<T>[]): void {
    const { byKey } = this.table;
    this.commit(owner, 'undo', this.access.values, () => {
      for (const { order, follows, before, after } of changes.slice().reverse()) {
        if (after) this.exchange(byKey.get(after.key) as number, before);
        else this.insert(before as Item<T>, order, byKey.get(follows) ?? NO_SLOT);
      }
      this.shrink();
    });
  }

  private isNews(slot: number | undefined, { value }: Item<T>): boolean {
    if (slot === undefined) return true;
    // `isSame` would look into the value that is held, which is likely to be in far memory.
    const held = this.table.valueAt(slot);
    if (typeof value !== 'object') return !Object.is(held, value);
    return held !== value && held !== withoutProxy(value);
  }

  private commitPuts(
    owner: object,
    caller: string,
    items: readonly Item<T>[],
    slots: readonly (number | undefined)[],
  ): void {
    const { table } = this;
    const outcome = () => {
      const news = new Map(items.map((item, at) => [slots[at], item]));
      const added = items.filter((_, at) => slots[at] === undefined).map((item) => item.value);
      return table.map((slot) => (news.get(slot) ?? table.itemAt(slot)).value).concat(added);
    };
    this.commit(owner, caller, outcome, () => {
      for (let at = 0; at < items.length; at++) {
        const slot = slots[at];
        if (slot === undefined) this.insert(items[at] as Item<T>, this.nextOrder++, table.last);
        else this.exchange(slot, items[at]);
      }
    });
  }

  /** Who hears of each change at once knows the entries by their slots. */
  private shrink(): void {
    const needsSlots = ({ follower }: Subscription<Exchange<T>>) => follower.onApplied;
    if (this.table.isSparse && ![...this.subscriptions].some(needsSlots)) this.table.shrink();
  }

  private append(item: Item<T>): void {
    this.table.insert(item, this.nextOrder++, this.table.last);
    this.modificationCount++;
  }

  private insert(item: Item<T>, order: number, ahead: number): void {
    const slot = this.table.insert(item, order, ahead);
    this.modificationCount++;
    this.record({ order, slot, follows: undefined, before: undefined, after: item });
  }

  /** Puts an item, or none, in the place of the one in a slot. */
  private exchange(slot: number, after: Item<T> | undefined): void {
    const { table } = this;
    const ahead = after ? NO_SLOT : table.before(slot);
    const follows = ahead === NO_SLOT ? undefined : table.keyAt(ahead);
    const before = table.itemAt(slot);
    const change = { order: table.orderAt(slot), slot, follows, before, after };
    if (after) {
      table.replace(slot, after);
      this.replacementCount++;
    } else {
      table.remove(slot);
      this.modificationCount++;
    }
    this.record(change);
  }

  feed(): KeyedFeed<T> {
    return (this.madeFeeds.values ??= this.feedOf((item) => item.value));
  }

  keyFeed(): KeyedFeed<unknown> {
    return (this.madeFeeds.keys ??= this.feedOf(keyOf, true));
  }

  /** Followers get copies of the records, which they thus cannot spoil. */
  private feedOf<V>(show: (item: Item<T>) => V, skipsReplacements = false): KeyedFeed<V> {
    const concerns = ({ before, after }: Exchange<T>) => !(skipsReplacements && before && after);
    const copyOf = ({
      order,
      slot,
      before,
      after,
    }: Omit<Exchange<T>, 'follows'>): KeyedChange<V> => {
      const item = (after ?? before) as Item<T>;
      const type = before ? (after ? 'replace' : 'remove') : 'insert';
      return {
        type,
        key: keyOf(item),
        order,
        slot,
        value: show(item),
        previous: show(before ?? item),
      };
    };
    return Object.freeze<KeyedFeed<V>>({
      kind: 'keyed',
      read: () => this.table.map((slot) => show(this.table.itemAt(slot))),
      revision: () => this.revision - (skipsReplacements ? this.replacementCount : 0),
      lastEntries: (count) => {
        const { table } = this;
        const entries = [];
        let slot = table.last;
        for (; slot !== NO_SLOT && entries.length < count; slot = table.before(slot)) {
          const order = table.orderAt(slot);
          entries.push(copyOf({ order, slot, before: undefined, after: table.itemAt(slot) }));
        }
        return entries.reverse();
      },
      follow: ({ onPrepare, onApplied, onPublished, onStep }) =>
        this.addFollower({
          onPrepare,
          onStep,
          onApplied: onApplied && ((change) => concerns(change) && onApplied(copyOf(change))),
          onPublished:
            onPublished &&
            ((changes) => {
              const news = skipsReplacements ? changes.filter(concerns) : changes;
              if (news.length > 0) onPublished(news.map(copyOf));
            }),
        }),
    });
  }
}

/** A copy of an item's key, for handing out. */
function keyOf({ key }: Item<unknown>): unknown {
  return snapshot('keys', key);
}
