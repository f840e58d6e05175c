import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { causeOf, Failure } from '../failures.js';
import { isSameFile } from '../reading/inputs.js';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'] as const;

/**
 * Writes a new file beside the old one, and renames it when it is whole. After any failure the old one
 * is as it was, and the new one is gone. `before` tells of the file as it was read.
 */
export async function replaceFile(
  name: string,
  before: fs.Stats,
  content: AsyncIterable<Uint8Array>,
): Promise<void> {
  const writing = <T>(step: () => T): T => {
    try {
      return step();
    } catch (error) {
      throw new Failure(`${name}: It cannot be replaced: ${causeOf(error as Error)}`);
    }
  };
  const file = fs.realpathSync(name);
  const temporary = join(dirname(file), `.x-json-${Math.random().toString(36).slice(2)}`);
  const stopListening = () => SIGNALS.forEach((signal) => process.off(signal, onSignal));
  const onSignal = (signal: NodeJS.Signals) => {
    fs.rmSync(temporary, { force: true });
    stopListening();
    process.kill(process.pid, signal);
  };

  SIGNALS.forEach((signal) => process.on(signal, onSignal));
  try {
    // A rename would replace a read-only file too.
    writing(() => fs.accessSync(file, fs.constants.W_OK));
    const descriptor = writing(() => fs.openSync(temporary, 'wx', 0o600));
    try {
      for await (const bytes of content) writing(() => fs.writeFileSync(descriptor, bytes));
      writing(() => finish(descriptor, before));
      await heedSignals();
      if (hasChanged(file, before)) throw new Failure(`${name}: It changed while it was edited`);
      writing(() => fs.renameSync(temporary, file));
    } finally {
      fs.closeSync(descriptor);
      fs.rmSync(temporary, { force: true });
    }
  } finally {
    stopListening();
  }
}

/** A file is read without waiting, so a signal's listener would not run before its end. */
export async function* interruptible<T>(chunks: AsyncIterable<T>): AsyncGenerator<T> {
  for await (const chunk of chunks) {
    yield chunk;
    await heedSignals();
  }
}

function heedSignals(): Promise<void> {
  return new Promise((resolve) => setImmediate(resolve));
}

function finish(descriptor: number, { uid, gid, mode }: fs.Stats): void {
  try {
    fs.fchownSync(descriptor, -1, gid);
    fs.fchownSync(descriptor, uid, -1);
  } catch {
    // Only root may give a file away.
  }
  fs.fchmodSync(descriptor, mode & 0o7777);
  fs.fsyncSync(descriptor);
}

/** What another program has appended to a log meanwhile must not be lost. */
function hasChanged(file: string, before: fs.Stats): boolean {
  const now = fs.statSync(file);
  const isOther = before.ino !== 0 && !isSameFile(now, before);
  return isOther || now.size !== before.size || now.mtimeMs !== before.mtimeMs;
}
