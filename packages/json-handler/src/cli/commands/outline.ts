import { OutlineJsonHandler, type OutlineRow, stringify } from '../../index.js';
import { jsonSchemaOf } from '../../outline/json-schema.js';
import { treeOf } from '../../outline/outline-handler.js';
import { shapeOfDocuments } from '../../outline/shape.js';
import { typescriptOf } from '../../outline/typescript.js';
import { quoteVisibly } from '../../paths/format.js';
import { readInto } from '../reading/handler-reading.js';
import { LINE_FLAGS, SYNTAX_FLAGS } from '../reading/syntax.js';
import { tableLines } from '../writing/table.js';
import { visible } from '../writing/visible.js';
import type { Command } from './command.js';

const HEADINGS = ['PATH', 'COUNT', 'TYPES', 'EXAMPLE'];

/** Each writes the whole outline. The first is the default. */
const FORMATS = {
  table: (rows: OutlineRow[]) =>
    [...tableLines([HEADINGS, ...rows.map(cellsOf)], (column) => column === 1)].join(''),
  lines: (rows: OutlineRow[]) =>
    rows.map((row) => `${visible(stringify(writable(row)))}\n`).join(''),
  typescript: (_rows: OutlineRow[], handler: OutlineJsonHandler) =>
    typescriptOf(shapeOfDocuments(treeOf(handler))),
  'json-schema': (_rows: OutlineRow[], handler: OutlineJsonHandler) =>
    `${visible(stringify(jsonSchemaOf(shapeOfDocuments(treeOf(handler))), { indent: 2 }))}\n`,
};
const FORMAT_NAMES = Object.keys(FORMATS) as (keyof typeof FORMATS)[];

export const outline: Command = {
  name: 'outline',
  operands: '[FILE...]',
  summary: 'lists each path, with its count, types and an example',
  flags: {
    format: { value: 'NAME', help: FORMAT_NAMES.join(', ') },
    ...LINE_FLAGS,
    ...SYNTAX_FLAGS,
  },
  examples: ['x-json outline quakes.json', 'x-json outline log.jsonl.gz --format lines'],
  mayAppend: () => true,

  async run(call, session) {
    const format = FORMATS[call.choice('format', FORMAT_NAMES)];
    const handler = new OutlineJsonHandler();
    try {
      await readInto(handler, call, session);
    } finally {
      // Bad input still gives the outline of what came before it.
      const rows = handler.getResult();
      if (rows.length > 0) await session.screen.print(format(rows, handler));
    }
  },
};

/** JSON has no number for an example that is not finite. */
function writable(row: OutlineRow): OutlineRow {
  const isNonFinite = typeof row.example === 'number' && !Number.isFinite(row.example);
  return isNonFinite ? { ...row, example: undefined } : row;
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
