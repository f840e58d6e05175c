import { ByteBuffer } from '../decoding/byte-buffer.js';
import { Origin } from '../decoding/sink.js';
import { decodeText } from '../decoding/text.js';
import { JsonLimitError } from '../errors/errors.js';
import { stringTooLongToHold } from '../errors/problems.js';
import { ValueBuilder } from '../events/value-builder.js';
import { Bytes } from '../lexer/core/layout.js';
import { DEFAULT_SETTINGS, type Settings } from '../options.js';
import { EventEmitter } from '../events/emitters/event-emitter.js';
import type { Tape } from '../tape/tape.js';
import { WindowReader } from '../input/window-reader.js';

/** No engine refuses a string of this length. */
const LONGEST_TEXT = 0xfffff00;

/** Reads as `JSON.parse` does. The limits have been checked by then. */
const UNLIMITED: Settings = /* @__PURE__ */ Object.assign({}, DEFAULT_SETTINGS, {
  numbers: 'number',
  maxMatchSize: Infinity,
  maxDepth: Infinity,
  maxNumberLength: Infinity,
  maxStringLength: Infinity,
} as const);

/** Builds one value from events, as its text comes. */
class LargeValue extends ValueBuilder<unknown> {
  readonly #reader = new WindowReader(new EventEmitter(this, UNLIMITED), UNLIMITED);
  #value: unknown;

  constructor() {
    super(UNLIMITED);
  }

  read(tape: Tape, bytes: Uint8Array): void {
    try {
      for (let at = 0; at < bytes.length; at += Bytes.WindowSize) {
        this.#reader.read(bytes.subarray(at, at + Bytes.WindowSize), Origin.Text);
      }
    } catch (error) {
      if (!(error instanceof JsonLimitError)) throw error;
      throw stringTooLongToHold(tape.locateByte(Bytes.Window, tape.path.keys()));
    }
  }

  override getResult(): unknown {
    this.#reader.end();
    return this.#value;
  }

  protected onBuilt(value: unknown): void {
    this.#value = value;
  }
}

/** The checked text of a value that spans windows, for `JSON.parse` unless it outgrows a string. */
export class HeldValue {
  readonly #longestText: number;
  readonly #text = new ByteBuffer();
  #large: LargeValue | undefined;

  constructor(longestText = LONGEST_TEXT) {
    this.#longestText = longestText;
  }

  append(tape: Tape, bytes: Uint8Array): void {
    if (this.#large === undefined) {
      if (this.#text.length + bytes.length <= this.#longestText) return this.#text.append(bytes);
      this.#large = new LargeValue();
      this.#large.read(tape, this.#text.view());
      this.#text.clear();
    }
    this.#large.read(tape, bytes);
  }

  /** What `JSON.parse` makes of all that was appended. */
  take(): unknown {
    const large = this.#large;
    this.#large = undefined;
    if (large) return large.getResult();
    const text = decodeText(this.#text.view());
    this.#text.clear();
    return JSON.parse(text);
  }
}
