import { Writable } from 'node:stream';
import { run } from '../../src/cli/run.js';

/** A stream that keeps its text. `onWrite` may delay or fail each write. */
export function outputStream({ isTTY = false, onWrite = (done) => done() } = {}) {
  const stream = new Writable({
    write(chunk, _encoding, done) {
      stream.text += chunk;
      onWrite(done);
    },
  });
  return Object.assign(stream, { text: '', isTTY });
}

/** Runs the command in this process. `input` is text, bytes, or an iterable of chunks. */
export async function xJson(args, input: unknown = '', streams = {}) {
  const isWhole = typeof input === 'string' || input instanceof Uint8Array;
  const stdin = { openStream: () => (isWhole ? [Buffer.from(input)] : input) };
  const all = { stdin, stdout: outputStream(), stderr: outputStream(), ...streams };
  const status = await run(args, all);
  return { status, out: all.stdout.text, err: all.stderr.text };
}

export const success = (out) => ({ status: 0, out, err: '' });
