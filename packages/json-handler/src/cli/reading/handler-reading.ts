import { inputToHandler } from '../../events/emitters/open-input.js';
import type { JsonHandler } from '../../events/json-handler.js';
import { rawNumber } from '../../stringify/raw-number.js';
import type { Call } from '../calls/call.js';
import { BadLines } from './bad-lines.js';
import { inputsFrom, type Session } from './inputs.js';
import { parseOptionsFrom, settingsOf } from './syntax.js';
import { TextReader } from './text-reader.js';

/** Drives one handler from all the files of a call, on this thread. */
export async function readInto(
  handler: JsonHandler<unknown>,
  call: Call,
  session: Session,
): Promise<void> {
  parseOptionsFrom(call);
  const inputs = inputsFrom(call.operands, session);
  const badLines = new BadLines(call.text('rejects'), inputs, session.screen);
  // With a function for numbers, none is out of range.
  const settings = { ...settingsOf(call, badLines.skipped), numbers: rawNumber };
  try {
    for (const input of inputs) {
      let reader!: TextReader;
      inputToHandler(
        handler,
        settings,
        (consumer) => (reader = new TextReader(consumer, settings)),
      );
      await input
        .blaming(async () => {
          for await (const chunk of reader.untilDoomed(input.chunks())) {
            reader.write(chunk);
            badLines.flush();
          }
          reader.end();
          reader.refuseEmpty();
        })
        .finally(() => badLines.endInput(input));
    }
  } finally {
    badLines.close();
  }
}
