import { close, closeSync, fstatSync, openSync, read, unlinkSync, write } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { ignore } from '#internal/async';

/** Frees the space of a file whose sort was dropped without being closed. */
const abandoned = new FinalizationRegistry<number>((descriptor) => close(descriptor, ignore));

/**
 * A temporary file that loses its name as soon as it is open. So nobody else can open it, and the
 * system frees it however the process ends.
 */
export class ScratchFile {
  size = 0;
  readonly #caller: string;
  readonly #folder: string;
  #descriptor: number | undefined;
  /** The last read or write. They take turns, and the file is closed after them. */
  #work: Promise<unknown> = Promise.resolve();

  constructor(caller: string, folder = tmpdir()) {
    this.#caller = caller;
    this.#folder = folder;
    const path = join(folder, `sort-${crypto.randomUUID()}`);
    try {
      this.#descriptor = openSync(path, 'ax+', 0o600);
      unlinkSync(path);
    } catch (error) {
      if (this.#descriptor !== undefined) closeSync(this.#descriptor);
      throw this.#failure('make', error);
    }
    abandoned.register(this, this.#descriptor, this);
  }

  append(bytes: Uint8Array): Promise<void> {
    return this.#inTurn('write', async (descriptor) => {
      for (let at = 0; at < bytes.length;) {
        at += (await promisify(write)(descriptor, bytes, at, bytes.length - at)).bytesWritten;
      }
      this.size += bytes.length;
      // After a cut, these bytes would not lie where they are looked for.
      if (fstatSync(descriptor).size !== this.size) throw new Error('it was cut short');
    });
  }

  /** Fills all of `bytes`. */
  read(bytes: Uint8Array, position: number): Promise<void> {
    return this.#inTurn('read', async (descriptor) => {
      for (let at = 0; at < bytes.length;) {
        const { bytesRead } = await promisify(read)(
          descriptor,
          bytes,
          at,
          bytes.length - at,
          position + at,
        );
        if (bytesRead === 0) throw new Error('it was cut short');
        at += bytesRead;
      }
    });
  }

  /** Work that has not begun is refused. */
  async close(): Promise<void> {
    const descriptor = this.#descriptor;
    if (descriptor === undefined) return;
    this.#descriptor = undefined;
    abandoned.unregister(this);
    await this.#work;
    await promisify(close)(descriptor);
  }

  #inTurn(verb: string, action: (descriptor: number) => Promise<void>): Promise<void> {
    const work = this.#work.then(async () => {
      try {
        if (this.#descriptor === undefined) throw new Error('it is closed');
        await action(this.#descriptor);
      } catch (error) {
        throw this.#failure(verb, error);
      }
    });
    this.#work = work.catch(ignore);
    return work;
  }

  #failure(verb: string, cause: unknown): Error {
    const { message, code } = cause as NodeJS.ErrnoException;
    const problem = `${this.#caller}: cannot ${verb} a temporary file in ${this.#folder}: ${message}`;
    return Object.assign(new Error(problem, { cause }), code === undefined ? {} : { code });
  }
}
