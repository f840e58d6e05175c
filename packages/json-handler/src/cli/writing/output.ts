import { writeFileSync } from 'node:fs';
import { Socket } from 'node:net';
import { Writable } from 'node:stream';
import type { OutputStream } from './screen.js';

/**
 * Standard output. Node's own stream to a file takes a short write for a whole one, and so hides that
 * the disk is full. `writeFileSync` goes on with the rest, which brings out the error.
 */
export function standardOutput(): OutputStream {
  if ((process.stdout as Writable) instanceof Socket) return process.stdout;
  const stream = new Writable({
    write(bytes: Buffer, _encoding, done) {
      try {
        writeFileSync(process.stdout.fd, bytes);
      } catch (error) {
        done(error as Error);
        return;
      }
      done();
    },
  });
  return Object.assign(stream, { fd: process.stdout.fd });
}
