import type { Call } from '../calls/call.js';
import { READING_FLAGS, withReading } from '../reading/reading.js';
import { drain, newBytes, WRITE_SIZE } from '../rows/bytes.js';
import type { Job } from '../rows/job.js';
import { keyCells, queryFrom, WHERE_FLAG } from '../rows/query.js';
import { advance, memoryFlag, memoryOf, recordJob, Repeats, Sorter } from '../sorting/records.js';
import { CSV_HELP, matchOutputOf, OUTPUT_FLAGS } from '../writing/formats/index.js';
import type { Screen } from '../writing/screen.js';
import type { Command } from './command.js';

export const sort: Command = {
  name: 'sort',
  operands: 'PATH [FILE...]',
  summary: 'orders the matches by keys',
  details: `The order is jq's: null or missing, false, true, numbers, strings, arrays, objects. Numbers compare
exactly and strings by code point. Equal matches keep their order, also with --reverse.
${CSV_HELP}`,
  flags: {
    key: { value: 'PATH', isRepeatable: true, help: 'orders by this part of each match' },
    reverse: { help: 'puts the greatest first' },
    unique: { help: 'keeps the first match of each key' },
    ...memoryFlag('sorts in this much, and in TMPDIR beyond it'),
    ...WHERE_FLAG,
    ...OUTPUT_FLAGS,
    ...READING_FLAGS,
  },
  examples: [
    "x-json sort '$.features[*].properties' quakes.json --key @.mag --reverse --limit 3",
    "x-json sort '$' log.jsonl.gz --key @.status --unique --memory 1GB",
  ],
  jobOf,

  async run(call, session) {
    const { screen } = session;
    const { output } = matchOutputOf(call);
    const limit = call.wholeNumber('limit') ?? Infinity;
    const sorter = new Sorter(memoryOf(call));
    try {
      await withReading(call, call.operands.slice(1), session, jobOf, async (reading) => {
        await reading.read(reading.inputs, (records) => sorter.add(records));
      });
      const repeats = call.has('unique') ? new Repeats() : undefined;
      await output.printAll(screen, (print) => printSorted(sorter, repeats, limit, screen, print));
    } finally {
      await sorter.close();
    }
  },
};

/** A record's value is the match as it will be printed. */
function jobOf(call: Call): Job {
  const { output, cells } = matchOutputOf(call);
  const writer = output.writer();
  const query = queryFrom(call, cells);
  const keyed = { ...query, cells: [...cells, ...keyCells(call)] };
  return recordJob(keyed, {
    firstKey: cells.length,
    isReversed: call.has('reverse'),
    limit: call.has('unique') ? undefined : call.wholeNumber('limit'),
    writeValue: (row, out) => writer.write(row, out),
  });
}

async function printSorted(
  sorter: Sorter,
  repeats: Repeats | undefined,
  limit: number,
  screen: Screen,
  print: (rows: Uint8Array) => Promise<void>,
): Promise<void> {
  const cursor = await sorter.sorted();
  const out = newBytes();
  for (let count = 0, done = 0; count < limit;) {
    const step = advance(cursor);
    if (!(typeof step === 'boolean' ? step : await step)) break;
    done += cursor.end - cursor.start;
    if (repeats?.isAt(cursor)) continue;
    count++;
    out.copy(cursor.block, cursor.keyEnd, cursor.end);
    if (out.length < WRITE_SIZE) continue;
    await print(drain(out));
    screen.showProgress('Wrote', done, sorter.size);
  }
  await print(drain(out));
}
