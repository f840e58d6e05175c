import { OutlineJsonHandler, type OutlineRow, parseStream, rawNumber } from '../../index.js';
import { quoteVisibly } from '../../paths/format.js';
import { emptyInput, inputsFrom } from '../reading/inputs.js';
import { parseOptionsFrom, SYNTAX_FLAGS } from '../reading/syntax.js';
import { tableLines } from '../writing/table.js';
import type { Command } from './command.js';

const HEADINGS = ['PATH', 'COUNT', 'TYPES', 'EXAMPLE'];

/** Each writes the whole outline. The first is the default. */
const FORMATS = {
  table: (rows: OutlineRow[]) =>
    [...tableLines([HEADINGS, ...rows.map(cellsOf)], (column) => column === 1)].join(''),
};
const FORMAT_NAMES = Object.keys(FORMATS) as (keyof typeof FORMATS)[];

export const outline: Command = {
  name: 'outline',
  operands: '[FILE...]',
  summary: 'lists each path, with its count, types and an example',
  flags: { format: { value: 'NAME', help: FORMAT_NAMES.join(', ') }, ...SYNTAX_FLAGS },
  examples: ['x-json outline quakes.json', 'x-json outline log.jsonl.gz'],

  async run(call, session) {
    const format = FORMATS[call.choice('format', FORMAT_NAMES)];
    // With a function for numbers, none is out of range.
    const options = { ...parseOptionsFrom(call), numbers: rawNumber };
    const handler = new OutlineJsonHandler();
    try {
      for (const input of inputsFrom(call.operands, session)) {
        await input.blaming(async () => {
          if ((await parseStream(input.chunks(), handler, options)).length === 0)
            throw emptyInput();
        });
      }
    } finally {
      // Bad input still gives the outline of what came before it.
      const rows = handler.getResult();
      if (rows.length > 0) await session.screen.print(format(rows));
    }
  },
};

function cellsOf({ path, count, types, example }: OutlineRow): string[] {
  const counts = Object.entries(types).sort(([, a], [, b]) => b - a);
  return [
    path,
    String(count),
    counts.map(([type, share]) => (share === count ? type : `${share} ${type}`)).join(', '),
    typeof example === 'string' ? quoteVisibly(example) : String(example ?? ''),
  ];
}
