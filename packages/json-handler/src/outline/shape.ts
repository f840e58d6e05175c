// An outline as a tree of types, which the writers of TypeScript and JSON Schema share.
import { folded } from './folding.js';
import { type PathNode, TYPE_NAMES, TypeIndex } from './path-node.js';

/** `tsc` gives up on comparing types that nest much deeper. */
const DEEPEST_SHAPE = 32;
const CONTAINERS = ['object', 'dictionary', 'array'];

/** The kinds of value that were seen at one path. With none, any value may stand there. */
export type Shape = readonly Variant[];

export type Variant =
  | { readonly type: 'string' | 'boolean' | 'null' }
  | { readonly type: 'number'; readonly hasLargeIntegers: boolean }
  | { readonly type: 'array'; readonly elements: Shape }
  /** An object that is keyed by ids, or has had no member. */
  | { readonly type: 'dictionary'; readonly values: Shape }
  | { readonly type: 'object'; readonly members: readonly Member[] };

export interface Member {
  readonly name: string;
  readonly isOptional: boolean;
  readonly shape: Shape;
}

/** The shape of each document that a tree has counted. */
export function shapeOfDocuments(root: PathNode): Shape {
  return shapeOf(folded(root));
}

/** Whether an object that lacks this member shows one of `Object.prototype` in its place. */
export function mayBeInherited({ name, isOptional }: Member): boolean {
  return isOptional && name in Object.prototype;
}

/**
 * The shape that a dictionary's values and an array's elements have in common, if it has containers.
 * It needs a name, since writing it twice would double the text at each level.
 */
export function sharedIn(shape: Shape): Shape | undefined {
  const [first, second] = shape;
  if (first?.type !== 'dictionary' || second?.type !== 'array') return undefined;
  const hasContainer = first.values.some(({ type }) => CONTAINERS.includes(type));
  return hasContainer ? first.values : undefined;
}

function shapeOf(node: PathNode | undefined): Shape {
  if (node === undefined || node.depth > DEEPEST_SHAPE) return [];
  const inner = shapeOf(node.wildcard);
  return TYPE_NAMES.filter((_name, index) => node.countOf(index) > 0).map((type): Variant => {
    if (type === 'number') return { type, hasLargeIntegers: node.hasLargeIntegers };
    if (type === 'array') return { type, elements: inner };
    if (type !== 'object') return { type };
    if (node.members) return { type, members: membersOf(node, node.members) };
    return { type: 'dictionary', values: node.isFolded ? inner : [] };
  });
}

function membersOf(parent: PathNode, members: Map<string, PathNode>): Member[] {
  return Array.from(members)
    .sort(([, a], [, b]) => a.rank - b.rank)
    .map(([name, node]) => ({
      name,
      isOptional: node.count - node.repeats < parent.countOf(TypeIndex.Object),
      shape: shapeOf(node),
    }));
}
