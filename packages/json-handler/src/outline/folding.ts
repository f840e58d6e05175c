import { isKeyedByIds } from './id-keys.js';
import { PathNode, TypeIndex } from './path-node.js';

/** Objects that have had more names are folded, whatever those are. */
export const MOST_NAMES = 1000;

/**
 * Makes one new node of several, and so on below it, and folds each that is keyed by ids or has
 * more than `mostNames`. The recursion is no deeper than an outline, which has a limit.
 */
function merge(
  sources: PathNode[],
  parent: PathNode | undefined,
  name: string | undefined,
  mostNames: number,
): PathNode {
  sources.sort((a, b) => a.rank - b.rank);
  const node = new PathNode(parent, name, (sources[0] as PathNode).rank);
  const members = new Map<string, PathNode[]>();
  const unnamed: PathNode[] = [];
  for (const source of sources) {
    source.counts.forEach((count, type) => (node.counts[type] = node.countOf(type) + count));
    node.example ??= source.example;
    node.hasLargeIntegers ||= source.hasLargeIntegers;
    node.repeats += source.repeats;
    if (parent && source.isInLatestObject) node.latestObject = parent.countOf(TypeIndex.Object);
    node.isFolded ||= source.isFolded;
    if (source.wildcard) unnamed.push(source.wildcard);
    source.members?.forEach((member, key) => {
      const namesakes = members.get(key);
      if (namesakes) namesakes.push(member);
      else members.set(key, [member]);
    });
  }

  node.isFolded ||=
    members.size > mostNames || isKeyedByIds(members, node.countOf(TypeIndex.Object));
  members.forEach((namesakes, key) => {
    if (node.isFolded) for (const member of namesakes) unnamed.push(member);
    else (node.members ??= new Map()).set(key, merge(namesakes, node, key, mostNames));
  });
  if (unnamed.length > 0) node.wildcard = merge(unnamed, node, undefined, mostNames);
  return node;
}

/** A copy of a whole tree, folded where it is keyed by ids or has more than `mostNames`. */
export function folded(root: PathNode, mostNames = MOST_NAMES): PathNode {
  return merge([root], undefined, undefined, mostNames);
}

/** Puts the members of one node under its wildcard. */
export function fold(node: PathNode): void {
  if (node.members) node.wildcard = merge(node.children(), node, undefined, MOST_NAMES);
  node.members = node.latestMember = undefined;
  node.isFolded = true;
}
