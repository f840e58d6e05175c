import { joinBytes, NO_BYTES } from '../../decoding/byte-buffer.js';
import { InputDecoder } from '../../decoding/decoder.js';
import { MixedBytes } from '../../decoding/mixed-bytes.js';
import { Origin, type Utf8Sink } from '../../decoding/sink.js';
import { JsonSyntaxError, type JsonSyntaxErrorCode } from '../../errors/errors.js';
import type { Remedy } from '../../errors/remedies.js';
import { Char } from '../../lexer/core/characters.js';
import { Bytes } from '../../lexer/core/layout.js';
import type { Settings } from '../../options.js';
import { advanceOver, type Position, START } from '../../tape/position.js';
import { AnswerEnd } from './answer-end.js';
import { type Opening, Preamble } from './preamble.js';

const BYTE_ORDER_MARK = [0xef, 0xbb, 0xbf];

/** Decodes for a reader, which under `fenced` gets only the answer. */
export function decoderFor(
  settings: Settings,
  openReader: (start: Position) => Utf8Sink,
): InputDecoder {
  const sink = settings.fenced ? new AnswerFinder(settings, openReader) : openReader(START);
  return new InputDecoder(sink, settings.encoding);
}

/** Passes on the JSON in a language model's reply, to a reader that knows its place in the whole. */
class AnswerFinder implements Utf8Sink {
  readonly #settings: Settings;
  readonly #openReader: (start: Position) => Utf8Sink;
  readonly #preamble = new Preamble();
  /** How far the reply has been passed over, also in bytes, and whether all of that was blank. */
  #position = START;
  #passed = 0;
  #isBlank = true;
  #origin = Origin.Utf8;
  /** The first fence that may be the answer if no better one comes. */
  #lastResort: { mark: string; start: Position; code: MixedBytes; isOpen: boolean } | undefined;
  #answer: { readonly reader: Utf8Sink; readonly end: AnswerEnd } | undefined;
  /** What may be the start of the closing fence, or words after the answer. */
  #held = new MixedBytes();

  constructor(settings: Settings, openReader: (start: Position) => Utf8Sink) {
    this.#settings = settings;
    this.#openReader = openReader;
  }

  get isDoomed(): boolean {
    return this.#reader?.isDoomed === true;
  }

  /** It is there while the answer is being read. */
  get #reader(): Utf8Sink | undefined {
    return this.#answer?.end.isFound ? undefined : this.#answer?.reader;
  }

  read(bytes: Uint8Array, origin: Origin): void {
    this.#origin = origin;
    this.#readAnswer(this.#answer ? bytes : this.#passPreamble(bytes));
  }

  readDirectly(text: string): boolean {
    return this.#held.bytes.length === 0 && this.#reader?.readDirectly?.(text) === true;
  }

  refuse(code: JsonSyntaxErrorCode, problem: string, remedy?: Remedy): void {
    if (this.#answer?.end.isInWords) return;
    this.#reader?.refuse(code, problem, remedy);
    this.#position = { ...this.#position, offset: this.#position.offset + 1 };
    // What is held would lack this character.
    if (this.#lastResort?.isOpen) this.#lastResort = undefined;
  }

  end(): void {
    if (this.#answer) return this.#reader?.end();
    if (this.#isBlank) return this.#openReader(this.#position).end();
    if (this.#lastResort) {
      const { mark, start, code } = this.#lastResort;
      this.#begin(mark, start);
      code.sendTo(this);
      return this.end();
    }
    const problem = this.#preamble.isInReasoning
      ? 'The input ends in its reasoning, before any answer'
      : "The input neither begins with '{' or '[', nor has JSON in a code fence";
    throw new JsonSyntaxError('empty', problem, { ...this.#position, path: '$' });
  }

  /** Returns what the bytes have of the answer, with the start of it that came before them. */
  #passPreamble(bytes: Uint8Array): Uint8Array {
    for (let at = 0; at < bytes.length; at++) {
      const byte = bytes[at] as number;
      const isByteOrderMark = byte === BYTE_ORDER_MARK[this.#passed++] && this.#isBlank;
      if (!isByteOrderMark) {
        this.#isBlank &&= byte <= Char.Space;
        const opening = this.#preamble.take(String.fromCharCode(byte));
        if (opening && !opening.isLastResort) return this.#open(opening, bytes.subarray(at));
        this.#keepLastResort(opening, bytes, at);
      }
      const next = advanceOver(this.#position, bytes, this.#origin, at, at + 1);
      this.#position = isByteOrderMark ? { ...next, column: 1 } : next;
    }
    return NO_BYTES;
  }

  #keepLastResort(opening: Opening | undefined, bytes: Uint8Array, at: number): void {
    if (opening) {
      const start = this.#position;
      this.#lastResort ??= { mark: opening.mark, start, code: new MixedBytes(), isOpen: true };
    }
    const kept = this.#lastResort;
    if (!kept?.isOpen) return;
    kept.code.add(bytes.subarray(at, at + 1), this.#origin);
    kept.isOpen = this.#preamble.isInFence;
    if (kept.code.bytes.length > this.#settings.maxMatchSize) this.#lastResort = undefined;
  }

  #open({ mark, text }: Opening, rest: Uint8Array): Uint8Array {
    const passed = Uint8Array.from(text.slice(0, -1), (character) => character.charCodeAt(0));
    const { offset, line, column } = this.#position;
    const size = advanceOver(START, passed, this.#origin).offset;
    this.#begin(mark, { offset: offset - size, line, column: column - passed.length });
    return joinBytes(passed, rest);
  }

  #begin(mark: string, start: Position): void {
    this.#lastResort = undefined;
    const end = new AnswerEnd(mark, this.#settings.documents);
    this.#answer = { reader: this.#openReader(start), end };
  }

  #readAnswer(bytes: Uint8Array): void {
    if (!this.#answer || this.#answer.end.isFound) return;
    const { reader, end } = this.#answer;
    const size = end.scan(bytes);
    if (this.#held.bytes.length + end.doubtful === 0 && size <= Bytes.WindowSize) {
      return reader.read(bytes, this.#origin);
    }
    const held = this.#held;
    held.add(bytes.subarray(0, size), this.#origin);
    const certain = held.bytes.length - end.doubtful;
    if (certain > 0) {
      // An earlier doubt is over, so what is still in doubt has come with these bytes.
      this.#held = new MixedBytes();
      this.#held.add(bytes.subarray(size - end.doubtful, size), this.#origin);
      held.sendTo(reader, certain);
    }
    if (!this.#reader) reader.end();
  }
}
