import { getHeapStatistics } from 'node:v8';
import { selectText } from '../../index.js';
import { WrongCallError } from '../failures.js';
import { inputsFrom } from '../reading/inputs.js';
import { parseOptionsFrom, SYNTAX_FLAGS } from '../reading/syntax.js';
import { MatchLines } from '../writing/match-lines.js';
import { visible } from '../writing/visible.js';
import type { Command } from './command.js';

/** On its way out, a match can take this many bytes for each byte of its text. */
const MOST_GROWTH = 10;

export const select: Command = {
  name: 'select',
  operands: 'PATH [FILE...]',
  summary: 'prints what a JSONPath selects',
  flags: {
    where: { value: 'FILTER', help: 'keeps the matches that pass a filter on @' },
    field: { value: 'NAME=PATH', isRepeatable: true, help: 'prints just this part of each match' },
    limit: { value: 'N', help: 'stops after N matches' },
    raw: { help: 'prints strings without quotes' },
    ...SYNTAX_FLAGS,
  },
  examples: [
    "x-json select '$.features[*].properties.place' quakes.json --raw --limit 5",
    "x-json select '$' log.jsonl.gz --where '@.status >= 500'",
  ],

  async run(call, session) {
    const { screen } = session;
    const [path, ...files] = call.operands;
    if (path === undefined) throw new WrongCallError("select needs a path, such as '$.items[*]'");
    const pairs = call.pairs('field', 'NAME=PATH, as in id=@.id');
    const limit = call.wholeNumber('limit') ?? Infinity;
    const isRaw = call.has('raw');
    const options = {
      ...parseOptionsFrom(call),
      where: call.text('where'),
      fields: pairs.length > 0 ? Object.fromEntries(pairs) : undefined,
      required: true,
      // A match that would fill the heap gets an error, and not a crash.
      maxMatchSize: Math.floor(getHeapStatistics().heap_size_limit / MOST_GROWTH),
    };
    for (const input of inputsFrom(files, session)) {
      await input.blaming(async () => {
        const matches = selectText(input.chunks(), path, options);
        for await (const piece of new MatchLines(matches, limit, isRaw)) {
          await screen.print(isRaw && !screen.isTerminal ? piece : visible(piece));
        }
      });
    }
  },
};
