import { MixedBytes } from '../decoding/mixed-bytes.js';
import { Origin } from '../decoding/sink.js';
import { decodeDamaged, decodeText, startOfCutCharacter } from '../decoding/text.js';
import type { JsonLocation } from '../errors/location.js';
import { Bytes } from '../lexer/core/layout.js';
import { advanceOver, type Position } from '../tape/position.js';
import type { WindowReader } from './window-reader.js';

/** The start of a line, or all of it, with the first fault that is known without reading it. */
export class HeldLine extends MixedBytes {
  refusal: { readonly at: number; errorAt(location: JsonLocation): Error } | undefined;

  /** Whether one window can take it as it is. */
  get isSimple(): boolean {
    return this.hasOneOrigin && !this.refusal && this.bytes.length <= Bytes.WindowSize;
  }

  /** Gives it to a reader, up to the refusal. */
  readWith(reader: WindowReader): void {
    const { refusal } = this;
    this.sendTo(reader, refusal?.at);
    if (refusal) reader.refuseWith((location) => refusal.errorAt(location));
  }

  /** The text of at most so many bytes, without the line's ending. */
  text(most: number): string {
    let text = '';
    const end = most < this.bytes.length ? startOfCutCharacter(this.bytes.bytes, most) : most;
    this.forEachRun(end, (bytes, origin) => {
      text += origin === Origin.Utf8 ? decodeDamaged(bytes) : decodeText(bytes);
    });
    const ending = text.endsWith('\r\n') ? 2 : Number(text.endsWith('\n'));
    return text.slice(Number(text.startsWith('\ufeff')), text.length - ending);
  }

  /** Where it ends, if it begins at `position`. */
  endFrom(position: Position): Position {
    this.forEachRun(Infinity, (bytes, origin) => (position = advanceOver(position, bytes, origin)));
    return position;
  }

  override clear(): void {
    super.clear();
    this.refusal = undefined;
  }
}
