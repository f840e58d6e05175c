import { runDetector } from '#internal/order';
import type { KeyedChange, KeyedFeed } from '../changes/feed.js';
import type { KeyedEdit } from '../interfaces/changes.js';

/** Sums up the changes of a step, with one edit for each entry that ends other than it began. */
export function keyedEditsOf<T>(
  feed: KeyedFeed<T>,
  changes: readonly KeyedChange<T>[],
): KeyedEdit<T, unknown>[] {
  if (changes.length === 1) return changes.map(editOf);
  const spans = new Map<number, [first: KeyedChange<T>, last: KeyedChange<T>]>();
  for (const change of changes) {
    spans.set(change.order, [spans.get(change.order)?.[0] ?? change, change]);
  }
  const net: Record<KeyedChange<T>['type'], KeyedChange<T>[]> = {
    remove: [],
    replace: [],
    insert: [],
  };
  for (const [first, last] of spans.values()) {
    const [was, is] = [first.type !== 'insert', last.type !== 'remove'];
    const { previous } = first;
    if (was && !is) net.remove.push({ ...last, value: previous });
    else if (is && !was) net.insert.push({ ...last, type: 'insert' });
    else if (is && !Object.is(previous, last.value)) {
      net.replace.push({ ...last, type: 'replace', previous });
    }
  }
  const byOrder = (a: KeyedChange<T>, b: KeyedChange<T>) => a.order - b.order;
  if (isRefill(feed, net.remove.sort(byOrder), net.insert.sort(byOrder))) {
    return net.replace.map(editOf);
  }
  // Removals come first, since a key may have left and come again.
  return net.remove.concat(net.replace, net.insert).map(editOf);
}

/** Whether the last entries were taken out and put back as they were, as by loading the same data. */
function isRefill<T>(
  feed: KeyedFeed<T>,
  removed: readonly KeyedChange<T>[],
  inserted: readonly KeyedChange<T>[],
): boolean {
  if (removed.length === 0 || removed.length !== inserted.length) return false;
  const isNewKey = runDetector('onEdits');
  const areAlike = removed.every(({ key, value }, at) => {
    isNewKey(key);
    return Object.is(value, inserted[at]?.value) && !isNewKey(inserted[at]?.key);
  });
  if (!areAlike) return false;
  const lowest = Math.min(removed[0]?.order ?? 0, inserted[0]?.order ?? 0);
  const tail = feed.lastEntries(inserted.length + 1).filter(({ order }) => order >= lowest);
  return (
    tail.length === inserted.length && tail.every((it, at) => it.order === inserted[at]?.order)
  );
}

function editOf<T>({ type, key, value, previous }: KeyedChange<T>): KeyedEdit<T, unknown> {
  return type === 'replace' ? { type, key, value, previous } : { type, key, value };
}
