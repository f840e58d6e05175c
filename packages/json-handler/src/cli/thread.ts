import type { MessagePort } from 'node:worker_threads';
import { Call } from './calls/call.js';
import { COMMANDS } from './commands/index.js';
import { type Range, RangeReader } from './reading/range-reader.js';
import type { ThreadData } from './reading/threads.js';

/** What a thread does: it makes the job of the same call, and answers each range. */
export function serveRanges(port: MessagePort, { command, operands, flags }: ThreadData): void {
  const jobOf = COMMANDS.find(({ name }) => name === command)?.jobOf;
  if (jobOf === undefined) return;
  const reader = new RangeReader(new Call(command, operands, flags), jobOf);
  port.on('message', (range: Range) => {
    const result = reader.read(range);
    port.postMessage(result, result && [result.part.bytes.buffer as ArrayBuffer]);
  });
  port.postMessage(undefined);
}
