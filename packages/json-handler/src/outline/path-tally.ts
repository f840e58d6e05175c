import { fold, folded, MOST_NAMES } from './folding.js';
import { PathNode, stepTo, TypeIndex } from './path-node.js';
import { detached } from './short-text.js';

const MOST_PATHS = 10_000;
const LONGEST_PATH = 1000;
/** All values that lie deeper share one node, the wildcard of the node at this depth. */
export const DEEPEST_PATH = 100;

/** JSONPath cannot write half of a surrogate pair. */
const HALF_A_PAIR = /\p{Cs}/u;

/** Counts values by their paths, in a tree that folds before it grows past a fixed size. */
export class PathTally {
  root = new PathNode(undefined, undefined, 0);
  /** The node of the innermost container, and how many more are open inside the deepest node. */
  #open: PathNode | undefined = undefined;
  #excessDepth = 0;
  /** The node of the next value, if that is known. */
  #named: PathNode | undefined = undefined;
  #size = 1;
  #nextRank = 1;

  /** Counts a value, and returns its node. */
  count(type: TypeIndex): PathNode {
    const node = this.#named ?? this.#unnamed();
    this.#named = undefined;
    (node.counts[type] as number)++;
    return node;
  }

  /** The node of the value that comes next. */
  get upcoming(): PathNode {
    return (this.#named ??= this.#unnamed());
  }

  /** Counts a value if its path has an example already, and says whether it did. */
  countIfExampleIsKnown(type: TypeIndex): boolean {
    const isKnown = this.upcoming.example !== undefined;
    if (isKnown) this.count(type);
    return isKnown;
  }

  enter(type: TypeIndex.Object | TypeIndex.Array): void {
    const node = this.count(type);
    if (node.depth > DEEPEST_PATH) this.#excessDepth++;
    else this.#open = node;
  }

  leave(): void {
    if (this.#excessDepth > 0) this.#excessDepth--;
    else this.#open = this.#open?.parent;
  }

  /** Forgets what an error has left open. */
  leaveAll(): void {
    this.#open = this.#named = undefined;
    this.#excessDepth = 0;
  }

  /** Whether the next name makes a difference. */
  get needsName(): boolean {
    return this.#open?.isFolded === false;
  }

  /** The name that came next the last time. Records repeat their names in order. */
  get likelyName(): string | undefined {
    return this.#open?.latestMember?.follower?.name;
  }

  takeLikelyName(): void {
    const open = this.#open as PathNode;
    this.#takeMember(open, (open.latestMember = open.latestMember?.follower as PathNode));
  }

  name(name: string): void {
    if (!this.needsName) return;
    if (name === this.likelyName) return this.takeLikelyName();
    const open = this.#open as PathNode;
    const member = open.members?.get(name);
    if (member === undefined) return this.#addMember(name);
    if (open.latestMember) open.latestMember.follower = member;
    this.#takeMember(open, (open.latestMember = member));
  }

  #takeMember(open: PathNode, member: PathNode): void {
    const object = open.countOf(TypeIndex.Object);
    if (member.latestObject === object) member.repeats++;
    member.latestObject = object;
    this.#named = member;
  }

  #unnamed(): PathNode {
    if (this.#open === undefined) return this.root;
    if (this.#open.wildcard) return this.#open.wildcard;
    const open = this.#openWithRoom();
    return (open.wildcard ??= this.#newNode(open, undefined));
  }

  #addMember(name: string): void {
    const open = this.#openWithRoom();
    if (open.isFolded) return;
    if (canHaveMember(open, name)) {
      const key = detached(name);
      const members = (open.members ??= new Map<string, PathNode>());
      // Making room may have merged this node with one that has the name.
      const member = members.get(key) ?? this.#newNode(open, key);
      members.set(key, member);
      this.#takeMember(open, member);
    } else {
      this.#size -= open.subtree().length;
      fold(open);
      this.#size += open.subtree().length;
    }
  }

  #newNode(parent: PathNode, name: string | undefined): PathNode {
    this.#size++;
    return new PathNode(parent, name, this.#nextRank++);
  }

  /** Folds a full tree down to half, the widest objects first, so that this is seldom needed. */
  #openWithRoom(): PathNode {
    if (this.#size < MOST_PATHS) return this.#open as PathNode;
    for (let mostNames = MOST_NAMES; this.#size > MOST_PATHS / 2; mostNames >>= 1) {
      this.root = folded(this.root, mostNames);
      this.#size = this.root.subtree().length;
    }
    return (this.#open = counterpartOf(this.#open as PathNode, this.root));
  }
}

function canHaveMember({ depth, pathLength }: PathNode, name: string): boolean {
  if (depth === DEEPEST_PATH || name.length > LONGEST_PATH || HALF_A_PAIR.test(name)) return false;
  return pathLength + stepTo(name).length <= LONGEST_PATH;
}

/** The node of a folded tree that has taken over the values of `node`. */
function counterpartOf({ parent, name }: PathNode, root: PathNode): PathNode {
  if (parent === undefined) return root;
  const { members, wildcard } = counterpartOf(parent, root);
  return (name === undefined || members === undefined ? wildcard : members.get(name)) as PathNode;
}
