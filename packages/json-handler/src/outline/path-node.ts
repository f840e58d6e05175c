import { formatPath } from '../paths/format.js';

/** The types of JSON, in the order of {@link TypeIndex}. */
export const TYPE_NAMES = ['object', 'array', 'string', 'number', 'boolean', 'null'] as const;

export const enum TypeIndex {
  Object,
  Array,
  String,
  Number,
  Boolean,
  Null,
}

export type ExampleValue = string | number | bigint | boolean;

/** The values at one path of an outline. */
export class PathNode {
  readonly parent: PathNode | undefined;
  /** The root and a wildcard have none. */
  readonly name: string | undefined;
  readonly depth: number;
  readonly pathLength: number;
  /** Its place in the order of first sight. */
  readonly rank: number;
  /** How many values it has had, by {@link TypeIndex}. */
  readonly counts = [0, 0, 0, 0, 0, 0];
  example: ExampleValue | undefined = undefined;
  /** Whether it has had an integer that is not safe. */
  hasLargeIntegers = false;
  /** The number of the parent's object that last had this name, and how often one had it again. */
  latestObject = 0;
  repeats = 0;
  /** The members of its objects, unless it is folded. */
  members: Map<string, PathNode> | undefined = undefined;
  /** The elements of its arrays, and the members too if it is folded. */
  wildcard: PathNode | undefined = undefined;
  isFolded = false;
  /** The member that came last, and the sibling that last followed this node. */
  latestMember: PathNode | undefined = undefined;
  follower: PathNode | undefined = undefined;

  constructor(parent: PathNode | undefined, name: string | undefined, rank: number) {
    this.parent = parent;
    this.name = name;
    this.rank = rank;
    this.depth = parent ? parent.depth + 1 : 0;
    this.pathLength = parent ? parent.pathLength + stepTo(name).length : '$'.length;
  }

  get count(): number {
    return this.counts.reduce((sum, count) => sum + count);
  }

  countOf(type: TypeIndex): number {
    return this.counts[type] as number;
  }

  /** Whether the parent's latest object has had this name. */
  get isInLatestObject(): boolean {
    return this.latestObject === this.parent?.countOf(TypeIndex.Object);
  }

  children(): PathNode[] {
    const children = Array.from(this.members?.values() ?? []);
    if (this.wildcard) children.push(this.wildcard);
    return children;
  }

  /** This node and all below it, each after its parent. */
  subtree(): PathNode[] {
    const nodes: PathNode[] = [this];
    for (const node of nodes) for (const child of node.children()) nodes.push(child);
    return nodes;
  }
}

/** The step of a path that leads to a member, or to all elements. */
export function stepTo(name: string | undefined): string {
  return name === undefined ? '[*]' : formatPath([name]).slice('$'.length);
}
