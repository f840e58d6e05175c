import { select } from '../../index.js';
import { emptyInput, inputsFrom } from '../reading/inputs.js';
import { parseOptionsFrom, SYNTAX_FLAGS } from '../reading/syntax.js';
import type { Command } from './command.js';

export const check: Command = {
  name: 'check',
  operands: '[FILE...]',
  summary: 'tells whether each file is valid, or where it is not',
  flags: SYNTAX_FLAGS,
  examples: ['cat export.json | x-json check', 'x-json check quakes.json log.jsonl.gz'],

  async run(call, session) {
    const options = parseOptionsFrom(call);
    for (const input of inputsFrom(call.operands, session)) {
      await input.blaming(async () => {
        // Without any field, nothing of a document is built.
        const documents = select(input.chunks(), '$', { ...options, fields: {} });
        let count = 0;
        while (!(await documents.next()).done) count++;
        if (count === 0) throw emptyInput();
        await session.screen.print(`Valid: ${count} ${count === 1 ? 'document' : 'documents'}\n`);
      });
    }
  },
};
