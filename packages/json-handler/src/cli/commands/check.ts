import { Failure } from '../failures.js';
import { READING_FLAGS, withReading } from '../reading/reading.js';
import type { Job } from '../rows/job.js';
import { parsedPath } from '../rows/query.js';
import { counted } from '../writing/screen.js';
import { visibleLine } from '../writing/visible.js';
import type { Command } from './command.js';

export const check: Command = {
  name: 'check',
  operands: '[FILE...]',
  summary: 'tells whether each file is valid, or where it is not',
  flags: { 'unique-names': { help: 'refuses an object that has a name twice' }, ...READING_FLAGS },
  examples: [
    'cat export.json | x-json check',
    'x-json check quakes.json log.jsonl.gz --unique-names',
  ],
  jobOf,
  mayAppend: () => true,

  async run(call, session) {
    const { screen } = session;
    await withReading(call, call.operands, session, jobOf, async (reading) => {
      let isAllValid = true;
      for (const input of reading.inputs) {
        const prefix = reading.inputs.length > 1 ? `${visibleLine(input.name)}: ` : '';
        try {
          const count = await reading.read([input], () => undefined);
          await screen.print(`${prefix}Valid: ${counted(count, 'document')}\n`);
        } catch (error) {
          if (!(error instanceof Failure)) throw error;
          screen.tell(error.message);
          isAllValid = false;
        }
      }
      if (!isAllValid) throw new Failure();
    });
  },
};

/** Each document is a match, of which nothing is copied. */
function jobOf(): Job {
  return {
    query: { path: parsedPath('$'), where: undefined, cells: [] },
    size: () => 0,
    add: () => undefined,
    take: () => ({ bytes: new Uint8Array(0) }),
  };
}
