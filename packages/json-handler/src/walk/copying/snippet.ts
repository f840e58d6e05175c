import { encodeText } from '../../decoding/text.js';

/** A longer text is written as any other. */
const LONGEST = 256;

/** A text that is written again and again, and so is encoded once and copied four bytes at a time. */
export class Snippet {
  readonly text: string;
  readonly words: readonly number[] | undefined = undefined;
  readonly size: number = 0;

  constructor(text: string) {
    this.text = text;
    if (text.length > LONGEST) return;
    const view = new DataView(new ArrayBuffer(text.length * 3 + 3));
    this.size = encodeText(text, new Uint8Array(view.buffer));
    this.words = Array.from({ length: (this.size + 3) >> 2 }, (_, at) =>
      view.getInt32(at * 4, true),
    );
  }
}
