/** A value in a stage. */
export class Row<T = unknown> {
  value: T;
  /** The row of the stage before, from which it has its place. */
  source: Row | undefined;
  /** What the stage orders it by, if not by `source`. */
  key: unknown = undefined;
  /** Its number in the stage, which a later row may get once it has gone. */
  readonly slot: number;
  /** Tells a value that was replaced from one that took the slot of another. */
  id: number;
  /** The stage's revision when it last came or may have moved among the others. */
  placedAt = 0;
  leaf: Node | undefined = undefined;

  constructor(value: T, source: Row | undefined, slot: number, id: number) {
    this.value = value;
    this.source = source;
    this.slot = slot;
    this.id = id;
  }
}

export interface RowOrder {
  compare(a: Row, b: Row): number;
  /**
   * A number that stays for as long as the row keeps its place, or `NaN`. A row of a lower rank comes
   * first, so that most steps of a search need not look at a row.
   */
  rankOf(row: Row): number;
}

const MOST_ITEMS = 32;

/**
 * A leaf, whose items are rows, or a branch, whose items are nodes. Only the root may be empty. It
 * has the ranks and sizes of its items at hand, since reading each item would be a read from far memory.
 */
class Node {
  parent: Node | undefined = undefined;
  readonly items: (Row | Node)[];
  /** For each item, the rank of its first row, unless the list keeps none. */
  readonly ranks: number[] | undefined;
  /** For each item of a branch, how many rows are below it. A leaf has none. */
  readonly sizes: number[] | undefined;

  constructor(items: (Row | Node)[], ranks: number[] | undefined, sizes: number[] | undefined) {
    this.items = items;
    this.ranks = ranks;
    this.sizes = sizes;
    for (const item of items) {
      if (sizes) (item as Node).parent = this;
      else (item as Row).leaf = this;
    }
  }

  static above(nodes: Node[]): Node {
    const ranks = nodes[0]?.ranks && nodes.map((node) => node.firstRank());
    return new Node(
      nodes,
      ranks,
      nodes.map((node) => node.count()),
    );
  }

  count(): number {
    return this.sizes?.reduce((sum, size) => sum + size, 0) ?? this.items.length;
  }

  firstRank(): number {
    return this.ranks?.[0] ?? NaN;
  }

  firstRowOf(at: number): Row {
    return this.sizes ? (this.items[at] as Node).firstRowOf(0) : (this.items[at] as Row);
  }

  // These loops take a fraction of the time of `splice`. Sharing one would make V8 box the ranks.

  insert(at: number, item: Row | Node, rank: number): void {
    const { items, ranks } = this;
    for (let to = items.push(item) - 1; to > at; to--) items[to] = items[to - 1] as Row | Node;
    items[at] = item;
    if (ranks === undefined) return;
    for (let to = ranks.push(rank) - 1; to > at; to--) ranks[to] = ranks[to - 1] as number;
    ranks[at] = rank;
  }

  delete(at: number): void {
    const { items, ranks } = this;
    for (let to = at; to < items.length - 1; to++) items[to] = items[to + 1] as Row | Node;
    items.pop();
    for (let to = at; ranks && to < items.length; to++) ranks[to] = ranks[to + 1] as number;
    ranks?.pop();
    this.sizes?.splice(at, 1);
  }
}

/**
 * Rows in order, as a B-tree that counts them, so that each operation is O(log n). A row knows its
 * leaf, so finding or removing it compares nothing.
 */
export class RowList<T> {
  size = 0;
  private root: Node;
  /** The leaf that was read last and the index of its first row, which make a walk O(1) a step. */
  private finger: Node | undefined = undefined;
  private fingerStart = 0;

  /** A list that is only filled by position does better without ranks. */
  constructor({ isRanked } = { isRanked: true }) {
    this.root = new Node([], isRanked ? [] : undefined, undefined);
  }

  at(index: number): Row<T> {
    const offset = index - this.fingerStart;
    const items = this.finger?.items;
    if (items && offset >= 0 && offset < items.length) return items[offset] as Row<T>;
    return this.seek(index).items[index - this.fingerStart] as Row<T>;
  }

  indexOf(row: Row): number {
    let node = row.leaf as Node;
    let index = node.items.indexOf(row);
    for (let parent; (parent = node.parent); node = parent) {
      const { items, sizes } = parent;
      for (let at = 0; items[at] !== node; at++) index += (sizes as number[])[at] as number;
    }
    return index;
  }

  insertAt(index: number, row: Row<T>): void {
    const leaf = this.seek(index);
    this.insertInto(leaf, index - this.fingerStart, row, NaN);
  }

  /** Changes nothing if `compare` throws. */
  insertInOrder(row: Row<T>, order: RowOrder): void {
    const rank = order.rankOf(row);
    for (let node = this.root; ;) {
      const { ranks, sizes } = node;
      let low = sizes ? 1 : 0;
      for (let high = node.items.length; low < high;) {
        const middle = (low + high) >> 1;
        const gap = rank - (ranks?.[middle] ?? NaN);
        if ((gap || order.compare(row, node.firstRowOf(middle))) < 0) high = middle;
        else low = middle + 1;
      }
      if (sizes === undefined) {
        this.insertInto(node, low, row, rank);
        return;
      }
      node = node.items[low - 1] as Node;
    }
  }

  /** Fills an empty list in O(n), and leaves some room in each node. */
  load(rows: readonly Row<T>[], order?: RowOrder): void {
    const rankOf = (row: Row) => order?.rankOf(row) ?? NaN;
    let level = chunksOf(rows).map(
      (items) => new Node(items, this.root.ranks && items.map(rankOf), undefined),
    );
    while (level.length > 1) level = chunksOf(level).map((nodes) => Node.above(nodes));
    this.root = level[0] ?? this.root;
    this.size = rows.length;
    this.finger = undefined;
  }

  remove(row: Row): void {
    let node = row.leaf as Node;
    let item: Row | Node = row;
    row.leaf = this.finger = undefined;
    while (node.items.length === 1 && node.parent) [item, node] = [node, node.parent];
    node.delete(node.items.indexOf(item));
    this.resize(node, -1);
    while (this.root.sizes && this.root.items.length === 1) {
      this.root = this.root.items[0] as Node;
      this.root.parent = undefined;
    }
  }

  /** Finds the leaf of an index, which may be the size, and puts the finger on it. */
  private seek(index: number): Node {
    let node = this.root;
    let start = 0;
    for (let sizes; (sizes = node.sizes);) {
      let at = 0;
      while (at < sizes.length - 1 && index >= start + (sizes[at] as number)) {
        start += sizes[at++] as number;
      }
      node = node.items[at] as Node;
    }
    this.fingerStart = start;
    return (this.finger = node);
  }

  private insertInto(leaf: Node, at: number, row: Row, rank: number): void {
    leaf.insert(at, row, rank);
    row.leaf = leaf;
    this.finger = undefined;
    this.resize(leaf, 1);
    for (let node = leaf; node.items.length > MOST_ITEMS;) node = this.split(node);
  }

  /** Tells the branches above a node that it has changed. */
  private resize(start: Node, growth: number): void {
    this.size += growth;
    for (let node = start, parent; (parent = node.parent); node = parent) {
      const at = parent.items.indexOf(node);
      const sizes = parent.sizes as number[];
      sizes[at] = (sizes[at] as number) + growth;
      if (parent.ranks) parent.ranks[at] = node.firstRank();
    }
  }

  /** Returns the parent, which has one item more. */
  private split(node: Node): Node {
    const parent = node.parent ?? (this.root = Node.above([node]));
    const half = MOST_ITEMS / 2;
    const sibling = new Node(
      node.items.splice(half),
      node.ranks?.splice(half),
      node.sizes?.splice(half),
    );
    const at = parent.items.indexOf(node);
    sibling.parent = parent;
    parent.insert(at + 1, sibling, sibling.firstRank());
    parent.sizes?.splice(at, 1, node.count(), sibling.count());
    return parent;
  }
}

function chunksOf<I>(items: readonly I[]): I[][] {
  const width = (MOST_ITEMS * 3) / 4;
  const chunks: I[][] = [];
  for (let at = 0; at < items.length; at += width) chunks.push(items.slice(at, at + width));
  return chunks;
}
