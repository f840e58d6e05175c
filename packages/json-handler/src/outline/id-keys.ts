// Tells objects that are keyed by ids from records, whose names are fields.
import { type PathNode, TYPE_NAMES, TypeIndex } from './path-node.js';

/** With so many names, it is enough that they look like ids, that their values are records, or of one type. */
const FEWEST_IDS = 8;
const FEWEST_RECORDS = 20;
const FEWEST_OF_ONE_TYPE = 100;
/** Names that come so often are fields, even if most objects lack them. */
const USES_OF_A_FIELD = 10;

/** A number, a date, an IP address, a UUID or a hash. */
const ID = /^(?=\D*\d)(?:[\d\-+.,:/_ TZ]+|(?:0x)?[\da-f-]{8,})$/i;

/** Judges the `members`, by name, that so many `objects` at one path have had. */
export function isKeyedByIds(members: Map<string, PathNode[]>, objects: number): boolean {
  const { size } = members;
  if (size < FEWEST_IDS) return false;
  if (isNearlyAll(Array.from(members.keys()).filter((name) => ID.test(name)).length, size)) {
    return true;
  }
  const nodes = Array.from(members.values()).flat();
  const totals = TYPE_NAMES.map((_name, type) => sumOf(nodes, (node) => node.countOf(type)));
  const values = sumOf(nodes, (node) => node.count);
  const namesRecur = objects > 1 && values / size >= Math.min(USES_OF_A_FIELD, objects * 0.75);
  if (size < FEWEST_RECORDS || namesRecur) return false;

  const nulls = totals[TypeIndex.Null] as number;
  const usualType = totals.findIndex((total) => isNearlyAll(total, values - nulls));
  if (usualType === TypeIndex.Object && shareNames(nodes)) return true;
  return usualType >= 0 && size >= FEWEST_OF_ONE_TYPE;
}

function isNearlyAll(part: number, whole: number): boolean {
  return part >= whole * 0.9;
}

function sumOf(nodes: PathNode[], amountOf: (node: PathNode) => number): number {
  return nodes.reduce((sum, node) => sum + amountOf(node), 0);
}

/** Whether the average name stands under at least four of these nodes. */
function shareNames(nodes: PathNode[]): boolean {
  const names = nodes.flatMap((node) => node.children().map((child) => child.name));
  return new Set(names).size * 4 <= names.length;
}
