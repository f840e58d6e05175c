// Standard output and standard error.
import type { Writable } from 'node:stream';
import { visibleLine } from './visible.js';

export type OutputStream = Writable & { readonly isTTY?: boolean; readonly fd?: number };

/** Standard output takes no more. */
export class OutputError extends Error {
  declare readonly cause: NodeJS.ErrnoException;
}

/** How long progress waits before it first shows, and between updates, in milliseconds. */
const PROGRESS_INTERVAL = 250;
const ERASE_LINE = '\r\x1b[K';

/** Prints results, messages and progress, so that they do not run into each other. */
export class Screen {
  readonly #stdout: OutputStream;
  readonly #stderr: OutputStream;
  #progressDue: number;
  #showsProgress = false;

  constructor(stdout: OutputStream, stderr: OutputStream) {
    this.#stdout = stdout;
    this.#stderr = stderr;
    // To load the clock takes a small job a while.
    this.#progressDue = stderr.isTTY ? performance.now() + PROGRESS_INTERVAL : Infinity;
    // A write's callback gets its error too.
    for (const stream of [stdout, stderr]) stream.on('error', () => undefined);
  }

  get isTerminal(): boolean {
    return this.#stdout.isTTY === true;
  }

  /** That of standard output, if it has one. */
  get descriptor(): number | undefined {
    return this.#stdout.fd;
  }

  /** Resolves when the text has been taken, so a slow reader slows the caller. */
  print(text: string | Uint8Array): Promise<void> {
    if (text.length === 0) return Promise.resolve();
    if (this.isTerminal) this.eraseProgress();
    return new Promise((resolve, reject) => {
      this.#stdout.write(text, (cause) => {
        if (cause) reject(new OutputError(cause.message, { cause }));
        else resolve();
      });
    });
  }

  /** Writes one line to standard error. */
  tell(message: string): void {
    this.eraseProgress();
    this.#stderr.write(`x-json: ${visibleLine(message)}\n`);
  }

  /** A `size` that is less than `done` is not known. */
  showProgress(verb: string, done: number, size: number): void {
    if (!this.#stderr.isTTY || performance.now() < this.#progressDue) return;
    this.#progressDue = performance.now() + PROGRESS_INTERVAL;
    this.#showsProgress = true;
    const share = size >= done ? ` of ${megabytes(size)} (${percent(done / size)})` : '';
    this.#stderr.write(`${ERASE_LINE}${verb} ${megabytes(done)}${share}`);
  }

  eraseProgress(): void {
    if (this.#showsProgress) this.#stderr.write(ERASE_LINE);
    this.#showsProgress = false;
  }
}

export const counted = (count: number, noun: string) => `${count} ${noun}${count === 1 ? '' : 's'}`;
const megabytes = (bytes: number) => `${Math.round(bytes / 1e6)} MB`;
const percent = (share: number) => `${Math.floor(share * 100)}%`;
