import { KeyMap } from '#internal/order';

/** A value with the keys that were found for it. */
export interface Item<T> {
  readonly key: unknown;
  readonly value: T;
  /** One for each name in `unique`, and `undefined` where the value is exempt. */
  readonly uniqueKeys: readonly unknown[];
}

/** An item in its place. */
export class Link<T> implements Item<T> {
  readonly key: unknown;
  value: T;
  uniqueKeys: readonly unknown[];
  /** Rises along a walk, and comes back with the item when its removal is undone. */
  readonly order: number;
  previous: Link<T> | undefined = undefined;
  next: Link<T> | undefined = undefined;

  constructor({ key, value, uniqueKeys }: Item<T>, order: number) {
    this.key = key;
    this.value = value;
    this.uniqueKeys = uniqueKeys;
    this.order = order;
  }
}

/**
 * Items by key and by each unique key, in a linked list, since a `Map` cannot put one back where it
 * was. It trusts its arguments, and is sealed to hide it from Vue.
 */
export class Table<T> {
  size = 0;
  first: Link<T> | undefined = undefined;
  last: Link<T> | undefined = undefined;
  readonly byKey: KeyMap<Link<T>>;
  readonly byUniqueKey: readonly KeyMap<Link<T>>[];

  constructor(caller: string, uniqueCount: number) {
    this.byKey = new KeyMap(caller);
    this.byUniqueKey = Array.from({ length: uniqueCount }, () => new KeyMap(caller));
    Object.seal(this);
  }

  insert(link: Link<T>, previous: Link<T> | undefined): void {
    this.join(link, previous === undefined ? this.first : previous.next);
    this.join(previous, link);
    this.byKey.set(link.key, link);
    this.index(link);
    this.size++;
  }

  replace(link: Link<T>, { value, uniqueKeys }: Item<T>): void {
    link.value = value;
    if (uniqueKeys.length === 0) return;
    this.unindex(link);
    link.uniqueKeys = uniqueKeys;
    this.index(link);
  }

  remove(link: Link<T>): void {
    this.join(link.previous, link.next);
    // That marks it as gone for `after`.
    link.previous = link.next = link;
    this.byKey.delete(link.key);
    this.unindex(link);
    this.size--;
  }

  /** The next of a walk. The link may have been removed and put back by a transaction that failed. */
  after(link: Link<T>): Link<T> | undefined {
    return link.next === link ? this.byKey.get(link.key)?.next : link.next;
  }

  map<R>(convert: (link: Link<T>) => R): R[] {
    const results = new Array<R>(this.size);
    let index = 0;
    for (let link = this.first; link; link = link.next) results[index++] = convert(link);
    return results;
  }

  private join(previous: Link<T> | undefined, next: Link<T> | undefined): void {
    if (previous === undefined) this.first = next;
    else previous.next = next;
    if (next === undefined) this.last = previous;
    else next.previous = previous;
  }

  private index(link: Link<T>): void {
    link.uniqueKeys.forEach((key, at) => {
      if (key !== undefined) this.byUniqueKey[at]?.set(key, link);
    });
  }

  /** Halfway through a swap, another link has taken the key already. */
  private unindex(link: Link<T>): void {
    link.uniqueKeys.forEach((key, at) => {
      const index = this.byUniqueKey[at];
      if (index?.get(key) === link) index.delete(key);
    });
  }
}
