import { ByteBuffer } from '../decoding/byte-buffer.js';
import { Origin } from '../decoding/sink.js';
import { decodeDamaged, decodeText, startOfCutCharacter } from '../decoding/text.js';
import type { JsonLocation } from '../errors/location.js';
import { Bytes } from '../lexer/core/layout.js';
import { advanceOver, type Position } from '../tape/position.js';
import type { WindowReader } from './window-reader.js';

/** The start of a line, or all of it, with the first fault that is known without reading it. */
export class HeldLine {
  readonly bytes = new ByteBuffer();
  refusal: { readonly at: number; errorAt(location: JsonLocation): Error } | undefined;
  /** Where each run of one origin ends. Nearly always there is one. */
  #runs: { end: number; readonly origin: Origin }[] = [];

  /** Whether one window can take it as it is. */
  get isSimple(): boolean {
    return this.#runs.length === 1 && !this.refusal && this.bytes.length <= Bytes.WindowSize;
  }

  add(bytes: Uint8Array, origin: Origin): void {
    this.bytes.append(bytes);
    const last = this.#runs.at(-1);
    if (last?.origin === origin) last.end = this.bytes.length;
    else this.#runs.push({ end: this.bytes.length, origin });
  }

  /** Gives it to a reader, up to the refusal. */
  readWith(reader: WindowReader): void {
    const { refusal } = this;
    this.#forEachRun(refusal?.at ?? Infinity, (bytes, origin) => {
      for (let at = 0; at < bytes.length; at += Bytes.WindowSize) {
        reader.read(bytes.subarray(at, at + Bytes.WindowSize), origin);
      }
    });
    if (refusal) reader.refuseWith((location) => refusal.errorAt(location));
  }

  /** The text of at most so many bytes, without the line's ending. */
  text(most: number): string {
    let text = '';
    const end = most < this.bytes.length ? startOfCutCharacter(this.bytes.bytes, most) : most;
    this.#forEachRun(end, (bytes, origin) => {
      text += origin === Origin.Utf8 ? decodeDamaged(bytes) : decodeText(bytes);
    });
    const ending = text.endsWith('\r\n') ? 2 : Number(text.endsWith('\n'));
    return text.slice(Number(text.startsWith('\ufeff')), text.length - ending);
  }

  /** Where it ends, if it begins at `position`. */
  endFrom(position: Position): Position {
    this.#forEachRun(
      Infinity,
      (bytes, origin) => (position = advanceOver(position, bytes, origin)),
    );
    return position;
  }

  clear(): void {
    this.bytes.clear();
    this.#runs = [];
    this.refusal = undefined;
  }

  #forEachRun(stop: number, take: (bytes: Uint8Array, origin: Origin) => void): void {
    let start = 0;
    for (const { end, origin } of this.#runs) {
      if (start < stop) take(this.bytes.bytes.subarray(start, Math.min(end, stop)), origin);
      start = end;
    }
  }
}
