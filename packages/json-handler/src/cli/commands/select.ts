import type { Call } from '../calls/call.js';
import { READING_FLAGS, withReading } from '../reading/reading.js';
import { drain, newBytes } from '../rows/bytes.js';
import type { Job } from '../rows/job.js';
import { queryFrom, WHERE_FLAG } from '../rows/query.js';
import { CSV_HELP, matchOutputOf, OUTPUT_FLAGS } from '../writing/formats/index.js';
import type { Command } from './command.js';

export const select: Command = {
  name: 'select',
  operands: 'PATH [FILE...]',
  summary: 'prints what a JSONPath selects',
  details: `A match is copied, so its digits and the order of its names stay.\n${CSV_HELP}`,
  flags: {
    ...WHERE_FLAG,
    ...OUTPUT_FLAGS,
    paths: { help: 'puts the path of each match and a tab before it' },
    ...READING_FLAGS,
  },
  examples: [
    "x-json select '$' log.jsonl.gz --where '@.status >= 500' --skip-invalid",
    "x-json select '$.features[*]' quakes.json --field id=@.id --field mag=@.properties.mag --format csv",
  ],
  jobOf,
  mayAppend: (call) => call.has('limit'),

  async run(call, session) {
    const { output } = matchOutputOf(call);
    const limit = call.wholeNumber('limit');
    await withReading(call, call.operands.slice(1), session, jobOf, (reading) =>
      output.printAll(session.screen, (print) =>
        reading.read(reading.inputs, ({ bytes }) => print(bytes), limit),
      ),
    );
  },
};

function jobOf(call: Call): Job {
  const { output, cells } = matchOutputOf(call);
  const writer = output.writer();
  const out = newBytes();
  return {
    query: {
      ...queryFrom(call, cells),
      needsPaths: call.has('paths'),
      takesPieces: output.takesPieces,
    },
    size: () => out.length,
    add: (row) => writer.write(row, out),
    take: () => ({ bytes: new Uint8Array(drain(out)) }),
  };
}
