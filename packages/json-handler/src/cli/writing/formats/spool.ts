import { ScratchFile } from '@x/itertools/node/records';
import { onDisk } from '../../failures.js';

const MOST_IN_MEMORY = 0x1000000;

/** Keeps blocks of bytes for a second pass: the first few in memory, and the rest in a nameless file. */
export class Spool {
  size = 0;
  readonly #held: Buffer[] = [];
  readonly #sizesInFile: number[] = [];
  #file: ScratchFile | undefined;

  async add(bytes: Uint8Array): Promise<void> {
    this.size += bytes.length;
    if (this.size <= MOST_IN_MEMORY) this.#held.push(Buffer.from(bytes));
    else {
      await onDisk(() => (this.#file ??= new ScratchFile('spool')).append(bytes));
      this.#sizesInFile.push(bytes.length);
    }
  }

  /** A block is valid until the next is asked for. */
  async *blocks(): AsyncGenerator<Buffer> {
    yield* this.#held;
    const buffer = Buffer.allocUnsafeSlow(this.#sizesInFile.reduce((a, b) => Math.max(a, b), 0));
    let position = 0;
    for (const size of this.#sizesInFile) {
      const block = buffer.subarray(0, size);
      await onDisk(() => (this.#file as ScratchFile).read(block, position));
      position += size;
      yield block;
    }
  }

  async close(): Promise<void> {
    await this.#file?.close();
  }
}
