import { Bytes } from '../lexer/core/layout.js';
import { ByteBuffer } from './byte-buffer.js';
import type { Origin, Utf8Sink } from './sink.js';

/**
 * Input that is held to be read later. Strings and bytes may take turns in it, and each part keeps its
 * origin, which decides whether it is checked and what its offsets count.
 */
export class MixedBytes {
  readonly bytes = new ByteBuffer();
  /** Where each run of one origin ends. Nearly always there is one. */
  #runs: { end: number; readonly origin: Origin }[] = [];

  get hasOneOrigin(): boolean {
    return this.#runs.length === 1;
  }

  add(bytes: Uint8Array, origin: Origin): void {
    this.bytes.append(bytes);
    const last = this.#runs.at(-1);
    if (last?.origin === origin) last.end = this.bytes.length;
    else this.#runs.push({ end: this.bytes.length, origin });
  }

  /** Gives the bytes before `stop` to a sink, a window at a time. */
  sendTo(sink: Utf8Sink, stop = Infinity): void {
    this.forEachRun(stop, (bytes, origin) => {
      for (let at = 0; at < bytes.length; at += Bytes.WindowSize) {
        sink.read(bytes.subarray(at, at + Bytes.WindowSize), origin);
      }
    });
  }

  clear(): void {
    this.bytes.clear();
    this.#runs = [];
  }

  protected forEachRun(stop: number, take: (bytes: Uint8Array, origin: Origin) => void): void {
    let start = 0;
    for (const { end, origin } of this.#runs) {
      if (start < stop) take(this.bytes.bytes.subarray(start, Math.min(end, stop)), origin);
      start = end;
    }
  }
}
