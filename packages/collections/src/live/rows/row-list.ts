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
}

const MOST_ITEMS = 32;

/** A leaf, whose items are rows, or a branch, whose items are nodes. Only the root may be empty. */
class Node {
  parent: Node | undefined = undefined;
  /** How many rows are below it. */
  size = 0;
  first: Row | undefined = undefined;
  readonly isLeaf: boolean;
  readonly items: (Row | Node)[];

  constructor(isLeaf: boolean, items: (Row | Node)[]) {
    this.isLeaf = isLeaf;
    this.items = items;
    for (const item of items) {
      if (isLeaf) (item as Row).leaf = this;
      else (item as Node).parent = this;
      this.size += isLeaf ? 1 : (item as Node).size;
    }
    this.findFirst();
  }

  findFirst(): void {
    const item = this.items[0];
    this.first = this.isLeaf ? (item as Row | undefined) : (item as Node | undefined)?.first;
  }
}

/**
 * Rows in order, as a B-tree that counts them, so that each operation is O(log n). A row knows its
 * leaf, so finding or removing it compares nothing.
 */
export class RowList<T> {
  private root = new Node(true, []);
  /** The leaf that was read last and the index of its first row, which make a walk O(1) a step. */
  private finger: Node | undefined = undefined;
  private fingerStart = 0;

  get size(): number {
    return this.root.size;
  }

  at(index: number): Row<T> {
    const { finger } = this;
    const offset = index - this.fingerStart;
    if (finger && offset >= 0 && offset < finger.size) return finger.items[offset] as Row<T>;
    return this.seek(index).items[index - this.fingerStart] as Row<T>;
  }

  indexOf(row: Row): number {
    let node = row.leaf as Node;
    let index = node.items.indexOf(row);
    for (let parent; (parent = node.parent); node = parent) {
      const siblings = parent.items as Node[];
      for (let at = 0; siblings[at] !== node; at++) index += (siblings[at] as Node).size;
    }
    return index;
  }

  insertAt(index: number, row: Row<T>): void {
    const leaf = this.seek(index);
    this.insertInto(leaf, index - this.fingerStart, row);
  }

  /** Changes nothing if `compare` throws. */
  insertInOrder(row: Row<T>, order: RowOrder): void {
    for (let node = this.root; ;) {
      const { items, isLeaf } = node;
      let low = isLeaf ? 0 : 1;
      for (let high = items.length; low < high;) {
        const middle = (low + high) >> 1;
        const other = isLeaf ? items[middle] : (items[middle] as Node).first;
        if (order.compare(row, other as Row) < 0) high = middle;
        else low = middle + 1;
      }
      if (isLeaf) {
        this.insertInto(node, low, row);
        return;
      }
      node = items[low - 1] as Node;
    }
  }

  /** Fills an empty list in O(n), and leaves some room in each node. */
  load(rows: readonly Row<T>[]): void {
    const width = (MOST_ITEMS * 3) / 4;
    let level: readonly (Row | Node)[] = rows;
    for (let isLeaf = true; level.length > (isLeaf ? 0 : 1); isLeaf = false) {
      const nodes: Node[] = [];
      for (let at = 0; at < level.length; at += width) {
        nodes.push(new Node(isLeaf, level.slice(at, at + width)));
      }
      level = nodes;
    }
    this.root = (level[0] as Node | undefined) ?? this.root;
    this.finger = undefined;
  }

  remove(row: Row): void {
    let node = row.leaf as Node;
    let item: Row | Node = row;
    row.leaf = this.finger = undefined;
    while (node.size === 1 && node.parent) [item, node] = [node, node.parent];
    const { items } = node;
    const at = items.indexOf(item);
    for (let to = at; to < items.length - 1; to++) items[to] = items[to + 1] as Row | Node;
    items.pop();
    this.resize(node, -1, at === 0);
    while (!this.root.isLeaf && this.root.items.length <= 1) {
      this.root = (this.root.items[0] as Node | undefined) ?? new Node(true, []);
      this.root.parent = undefined;
    }
  }

  /** Finds the leaf of an index, which may be the size, and puts the finger on it. */
  private seek(index: number): Node {
    let node = this.root;
    let start = 0;
    while (!node.isLeaf) {
      const children = node.items as Node[];
      let at = 0;
      for (const last = children.length - 1; at < last; at++) {
        const { size } = children[at] as Node;
        if (index < start + size) break;
        start += size;
      }
      node = children[at] as Node;
    }
    this.fingerStart = start;
    return (this.finger = node);
  }

  private insertInto(leaf: Node, at: number, row: Row): void {
    const { items } = leaf;
    for (let to = items.push(row) - 1; to > at; to--) items[to] = items[to - 1] as Row;
    items[at] = row;
    row.leaf = leaf;
    this.finger = undefined;
    this.resize(leaf, 1, at === 0);
    for (let node = leaf; node.items.length > MOST_ITEMS;) node = this.split(node);
  }

  private resize(start: Node, growth: number, isFirstChanged: boolean): void {
    for (let node: Node | undefined = start; node; node = node.parent) {
      node.size += growth;
      if (isFirstChanged) node.findFirst();
    }
  }

  /** Returns the parent, which has one item more. */
  private split(node: Node): Node {
    const parent = node.parent ?? (this.root = new Node(false, [node]));
    const sibling = new Node(node.isLeaf, node.items.splice(MOST_ITEMS / 2));
    node.size -= sibling.size;
    sibling.parent = parent;
    parent.items.splice(parent.items.indexOf(node) + 1, 0, sibling);
    return parent;
  }
}
