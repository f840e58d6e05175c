import {
  type JsonSource,
  OutlineJsonHandler,
  type OutlineRow,
  type ParseOptions,
  parseStream,
  rawNumber,
} from '../index.js';
import { quoteVisibly } from '../paths/format.js';
import { emptyInput } from './check.js';

const HEADINGS = ['PATH', 'COUNT', 'TYPES', 'EXAMPLE'];
/** A longer cell pushes the rest of its own line aside, and no other. */
const WIDEST_COLUMN = 60;

/** The output of `x-json outline`. Bad input still gives the outline of what came before it. */
export async function* outlineText(source: JsonSource, options: ParseOptions) {
  const handler = new OutlineJsonHandler();
  let rows: OutlineRow[];
  try {
    // With a function for numbers, none is out of range.
    await parseStream(source, handler, { ...options, numbers: rawNumber });
  } finally {
    rows = handler.getResult();
    if (rows.length > 0) yield* linesOf([HEADINGS, ...rows.map(cellsOf)]);
  }
  if (rows.length === 0) throw emptyInput();
}

function cellsOf({ path, count, types, example }: OutlineRow): string[] {
  const counts = Object.entries(types).sort(([, a], [, b]) => b - a);
  return [
    path,
    String(count),
    counts.map(([type, share]) => (share === count ? type : `${share} ${type}`)).join(', '),
    typeof example === 'string' ? quoteVisibly(example) : String(example ?? ''),
  ];
}

function* linesOf(table: string[][]) {
  const [pathWidth = 0, countWidth = 0, typesWidth = 0] = HEADINGS.map((_heading, column) =>
    table.reduce((widest, cells) => {
      const { length } = cells[column] as string;
      return length > WIDEST_COLUMN ? widest : Math.max(widest, length);
    }, 0),
  );
  for (const [path = '', count = '', types = '', example] of table) {
    const cells = [path.padEnd(pathWidth), count.padStart(countWidth), types.padEnd(typesWidth)];
    yield `${[...cells, example].join('  ').trimEnd()}\n`;
  }
}
