import { folded } from './folding.js';
import { type PathNode, stepTo, TYPE_NAMES, TypeIndex } from './path-node.js';
import { DEEPEST_PATH } from './path-tally.js';

/** What an outline tells of one path. */
export interface OutlineRow {
  /** A JSONPath that selects just these values, such as `$.items[*].price`. */
  readonly path: string;
  /** How many values there are. */
  readonly count: number;
  /** How many there are of each type that occurs. */
  readonly types: {
    readonly [Type in 'object' | 'array' | 'string' | 'number' | 'boolean' | 'null']?: number;
  };
  /** An early string, number or boolean, cut to 40 characters, or else a `null`. Containers give none. */
  readonly example: string | number | bigint | boolean | null | undefined;
}

/** The rows of a tree, in the order of first sight. The tree stays as it is. */
export function rowsOf(root: PathNode): OutlineRow[] {
  const paths = new Map<PathNode | undefined, string>();
  const nodes = folded(root).subtree();
  for (const node of nodes) paths.set(node, (paths.get(node.parent) ?? '') + lastStepOf(node));
  return nodes
    .filter((node) => node.count > 0)
    .sort((a, b) => a.rank - b.rank)
    .map((node) => ({
      path: paths.get(node) as string,
      count: node.count,
      types: Object.fromEntries(
        TYPE_NAMES.map((name, type) => [name, node.countOf(type)] as const).filter(
          ([, count]) => count > 0,
        ),
      ),
      example: node.example ?? (node.countOf(TypeIndex.Null) > 0 ? null : undefined),
    }));
}

function lastStepOf({ parent, name, depth }: PathNode): string {
  if (parent === undefined) return '$';
  if (depth > DEEPEST_PATH) return '..*';
  if (parent.isFolded) return '.*';
  // Where objects stand beside arrays, `[*]` would select their members too.
  return name === undefined && parent.members ? '[:]' : stepTo(name);
}
