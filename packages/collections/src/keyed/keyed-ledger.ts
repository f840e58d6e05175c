import { snapshot } from '#internal/order';
import type { KeyedChange, KeyedFeed } from '../changes/feed.js';
import { Ledger } from '../changes/ledger.js';
import { isSame, signalChange } from '../changes/vue.js';
import type { OwnerOptionsWithSchemas } from '../interfaces/callbacks.js';
import { Link, type Item, type Table } from './table.js';

/** What stood under a key and what stands there now. Swapping the two inverts it. */
interface Exchange<T> {
  readonly order: number;
  /** The key ahead of it in a walk, if it comes or goes. */
  readonly follows: unknown;
  readonly before: Item<T> | undefined;
  readonly after: Item<T> | undefined;
}

/** The ledger of a keyed collection. Its arguments have passed all checks but the invariant. */
export class KeyedLedger<T> extends Ledger<T, Exchange<T>> {
  private readonly table: Table<T>;
  private nextOrder = 0;
  private madeFeeds: { values?: KeyedFeed<T>; keys?: KeyedFeed<unknown> } = {};

  constructor(caller: string, table: Table<T>, options?: OwnerOptionsWithSchemas<T>) {
    const access = {
      values: () => table.map((link) => link.value),
      modificationCount: () => this.modificationCount,
    };
    super(caller, access, options);
    this.table = table;
    Object.seal(this);
  }

  /** Fills the table of an owner that is being made. */
  load(caller: string, items: readonly Item<T>[]): void {
    for (const item of items) this.append(item);
    this.checkInvariant(caller);
  }

  /** Does as `putAll` for one item, and makes no record if nobody needs one. */
  put(owner: object, caller: string, item: Item<T>): void {
    if (this.isFollowed) {
      this.putAll(owner, caller, [item]);
      return;
    }
    const link = this.table.byKey.get(item.key);
    if (link === undefined) this.append(item);
    else if (isSame(link.value, item.value)) return;
    else this.table.replace(link, item);
    this.revision++;
    signalChange(owner);
  }

  /** Adds or replaces items, each with a key of its own. */
  putAll(owner: object, caller: string, items: readonly Item<T>[]): void {
    const { table } = this;
    const links = items.map(({ key }) => table.byKey.get(key));
    const isNews = (item: Item<T>, at: number) =>
      !links[at] || !isSame(links[at].value, item.value);
    if (!items.some(isNews)) return;
    const outcome = () => {
      const news = new Map(items.map((item, at) => [links[at], item]));
      const added = items.filter((_, at) => !links[at]).map((item) => item.value);
      return table.map((link) => (news.get(link) ?? link).value).concat(added);
    };
    this.commit(owner, caller, outcome, () => {
      items.forEach((item, at) => {
        if (isNews(item, at)) this.exchange(links[at], item, this.nextOrder, table.last);
      });
    });
  }

  remove(owner: object, caller: string, links: readonly Link<T>[]): void {
    if (links.length === 0) return;
    if (!this.isFollowed) {
      for (const link of links) this.table.remove(link);
      this.modificationCount++;
      this.revision++;
      signalChange(owner);
      return;
    }
    const outcome = () => {
      const leaving = new Set(links);
      const staying = this.table.map((link) => link).filter((link) => !leaving.has(link));
      return staying.map((link) => link.value);
    };
    this.commit(owner, caller, outcome, () => {
      for (const link of links) this.exchange(link, undefined, link.order, undefined);
    });
  }

  revert(owner: object, changes: readonly Exchange<T>[]): void {
    const { byKey } = this.table;
    this.commit(owner, 'undo', this.access.values, () => {
      for (const { order, follows, before, after } of changes.slice().reverse()) {
        this.exchange(after && byKey.get(after.key), before, order, byKey.get(follows));
      }
    });
  }

  private append(item: Item<T>): void {
    this.table.insert(new Link(item, this.nextOrder++), this.table.last);
    this.modificationCount++;
  }

  /** Puts an item, or none, in the place of a link. Without a link, `order` and `previous` place it. */
  private exchange(
    link: Link<T> | undefined,
    after: Item<T> | undefined,
    order: number,
    previous: Link<T> | undefined,
  ): void {
    if (link === undefined) {
      this.table.insert(new Link(after as Item<T>, order), previous);
      this.nextOrder = Math.max(this.nextOrder, order + 1);
      this.modificationCount++;
      this.record({ order, follows: previous?.key, before: undefined, after });
      return;
    }
    const before = { key: link.key, value: link.value, uniqueKeys: link.uniqueKeys };
    const follows = after ? undefined : link.previous?.key;
    if (after) this.table.replace(link, after);
    else {
      this.table.remove(link);
      this.modificationCount++;
    }
    this.record({ order: link.order, follows, before, after });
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
    const copyOf = ({ order, before, after }: Omit<Exchange<T>, 'follows'>): KeyedChange<V> => {
      const item = (after ?? before) as Item<T>;
      const type = before ? (after ? 'replace' : 'remove') : 'insert';
      return { type, key: keyOf(item), order, value: show(item), previous: show(before ?? item) };
    };
    return Object.freeze<KeyedFeed<V>>({
      kind: 'keyed',
      read: () => this.table.map(show),
      revision: () => this.revision,
      lastEntries: (count) => {
        const entries = [];
        for (let link = this.table.last; link && entries.length < count; link = link.previous) {
          entries.push(copyOf({ order: link.order, before: undefined, after: link }));
        }
        return entries.reverse();
      },
      follow: ({ onPrepare, onApplied, onPublished }) =>
        this.follow({
          onPrepare,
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
export function keyOf({ key }: Item<unknown>): unknown {
  return snapshot('keys', key);
}
